package dev.muster.system.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.client.protocol.metadata.Servlet;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.arquillian.protocol.servlet5.ServletMethodExecutor;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.Node;

/**
 * Arquillian's container: a copy of the product, with the tests added to the EAR's web module. Every test class asks
 * for the same archive, so only the first deploys it.
 */
public final class ProductContainer implements DeployableContainer<ProductContainer.Configuration> {
    private Product product;

    public static final class Registration implements LoadableExtension {
        @Override
        public void register(ExtensionBuilder builder) {
            builder.service(DeployableContainer.class, ProductContainer.class);
        }
    }

    public static final class Configuration implements ContainerConfiguration {
        @Override
        public void validate() {}
    }

    @Override
    public Class<Configuration> getConfigurationClass() {
        return Configuration.class;
    }

    @Override
    public ProtocolDescription getDefaultProtocol() {
        return new ProtocolDescription("Servlet 5.0");
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> tests) throws DeploymentException {
        if (product == null) {
            try {
                Path folder = Folders.empty("container");
                Distribution copy = Distribution.built().copyTo(folder.resolve("muster"));
                addTo(copy.ear(), tests);
                product = Product.start(
                        copy,
                        Map.of("MUSTER_ADMIN_PASSWORD", Product.PASSWORD),
                        folder.resolve("data"),
                        Postgres.ifChosen());
            } catch (IOException e) {
                throw new DeploymentException("Could not add the tests to the EAR", e);
            }
        }
        var runner = new Servlet(ServletMethodExecutor.ARQUILLIAN_SERVLET_NAME, "/");
        return new ProtocolMetaData()
                .addContext(new HTTPContext(Product.HOST, product.ports().http()).add(runner));
    }

    @Override
    public void undeploy(Archive<?> tests) {}

    @Override
    public void stop() {
        if (product != null) {
            product.close();
        }
    }

    private static void addTo(Path earFile, Archive<?> tests) throws IOException {
        try (FileSystem ear = FileSystems.newFileSystem(earFile);
                FileSystem war = FileSystems.newFileSystem(ear.getPath("muster-web.war"))) {
            for (Node node : tests.getContent().values()) {
                if (node.getAsset() != null) {
                    Path file = war.getPath(node.getPath().get());
                    Files.createDirectories(file.getParent());
                    try (InputStream content = node.getAsset().openStream()) {
                        Files.copy(content, file);
                    }
                }
            }
        }
    }
}
