package dev.muster.web.access;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** @param path the dark squares, for an SVG of this size */
public record QrCode(int size, String path) implements Serializable {
    static QrCode of(String text) {
        BitMatrix squares;
        try {
            squares = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
        } catch (WriterException e) {
            throw new IllegalStateException(e);
        }
        int size = squares.getWidth();
        return new QrCode(
                size,
                IntStream.range(0, size * size)
                        .filter(i -> squares.get(i % size, i / size))
                        .mapToObj(i -> "M" + i % size + " " + i / size + "h1v1h-1z")
                        .collect(Collectors.joining()));
    }
}
