<%@ page contentType="text/html;charset=UTF-8" session="false" isErrorPage="true" trimDirectiveWhitespaces="true" %>
<%-- ErrorServlet fills this page from the bundles alone, so nothing here needs escaping. --%>
<!DOCTYPE html>
<html lang="${language}">
<head>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${heading} · Muster</title>
  <link rel="icon" href="/static/logo.svg">
  <link rel="stylesheet" href="/static/muster.css">
  <script src="/static/muster.js"></script>
</head>
<body class="solo">
  <main class="card solo-card centred">
    <p class="error-status">${status}</p>
    <h1>${heading}</h1>
    <p class="muted">${advice}</p>
    <a class="button primary" href="/">${home}</a>
  </main>
</body>
</html>
