package dev.muster.common.remote;

import jakarta.ejb.ApplicationException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/**
 * Carries a DTO over IIOP, which cannot marshal records. The content is serialised by the JDK, and only Muster's DTOs
 * and the value types that they use are ever read back.
 */
public final class Parcel<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final ObjectInputFilter ALLOWED = ObjectInputFilter.Config.createFilter(String.join(
            ";",
            "maxdepth=20",
            "maxarray=5000000",
            "dev.muster.common.**",
            "java.lang.Object;java.lang.String;java.lang.Enum;java.lang.Number",
            "java.lang.Boolean;java.lang.Integer;java.lang.Long",
            "java.math.BigDecimal;java.math.BigInteger;java.time.*",
            "java.util.CollSer;java.util.ImmutableCollections$*;java.util.ArrayList",
            "!*"));

    /** An application exception, so that a stateful bean survives it. */
    @ApplicationException(rollback = true)
    public static final class Unreadable extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Unreadable(Exception cause) {
            super("The parcel holds something other than Muster's DTOs: "
                    + cause.getClass().getSimpleName());
        }
    }

    private final byte[] content;

    private Parcel(byte[] content) {
        this.content = content;
    }

    public static <T> Parcel<T> of(T value) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new IllegalArgumentException("Not serialisable: " + value.getClass(), e);
        }
        return new Parcel<>(bytes.toByteArray());
    }

    /** @throws IllegalArgumentException if the content is damaged or holds a class that is not allowed */
    @SuppressWarnings("unchecked") // Only of(T) makes a Parcel<T>.
    public T open() {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(content))) {
            in.setObjectInputFilter(ALLOWED);
            return (T) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new Unreadable(e);
        }
    }
}
