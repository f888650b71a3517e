CREATE TABLE upload (
    id          VARCHAR(36)  NOT NULL PRIMARY KEY,
    owner       VARCHAR(200) NOT NULL,
    uploaded_at BIGINT       NOT NULL
);

-- In parts, so that no driver holds a whole file in memory.
CREATE TABLE upload_part (
    upload  VARCHAR(36) NOT NULL,
    ordinal INTEGER     NOT NULL,
    content ${bytes}    NOT NULL,
    PRIMARY KEY (upload, ordinal)
);

CREATE TABLE saved_mapping (
    name    VARCHAR(100) NOT NULL PRIMARY KEY,
    options ${text}      NOT NULL
);
