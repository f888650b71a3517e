package dev.muster.common.payroll.payment;

public enum BankFormat {
    /** pain.001.001.09 */
    SEPA("application/xml", "xml"),
    /** pain.001.001.03 */
    SEPA_03("application/xml", "xml"),
    NACHA("text/plain", "ach"),
    CSV("text/csv;charset=UTF-8", "csv");

    private final String mediaType;
    private final String extension;

    BankFormat(String mediaType, String extension) {
        this.mediaType = mediaType;
        this.extension = extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return extension;
    }
}
