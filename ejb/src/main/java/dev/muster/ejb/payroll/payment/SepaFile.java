package dev.muster.ejb.payroll.payment;

import static java.util.Objects.requireNonNull;

import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.payroll.payment.PayerAddress;
import java.io.OutputStream;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** A SEPA credit transfer initiation, pain.001.001.09 or .03, booked as one batch of salaries. */
final class SepaFile {
    /** The schema of version 3 takes fewer BICs than exist. A BIC may be left out, so one that it refuses is. */
    private static final Pattern OLD_BIC = Pattern.compile("[A-Z]{6}[A-Z2-9][A-NP-Z0-9]([A-Z0-9]{3})?");

    private final XMLStreamWriter xml;
    private final boolean old;

    private SepaFile(XMLStreamWriter xml, boolean old) {
        this.xml = xml;
        this.old = old;
    }

    static void write(BankFormat format, PayRunView run, Payer payer, List<Transfer> transfers, OutputStream out) {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            new SepaFile(xml, format == BankFormat.SEPA_03).document(run, payer, transfers);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void document(PayRunView run, Payer payer, List<Transfer> transfers) throws XMLStreamException {
        Instant finalised = requireNonNull(run.finalisedAt());
        String id = "MUSTER-" + run.id() + "-" + finalised.getEpochSecond();
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement("Document");
        xml.writeDefaultNamespace("urn:iso:std:iso:20022:tech:xsd:pain.001.001." + (old ? "03" : "09"));
        xml.writeStartElement("CstmrCdtTrfInitn");
        xml.writeStartElement("GrpHdr");
        leaf("MsgId", id);
        leaf("CreDtTm", DateTimeFormatter.ISO_INSTANT.format(finalised.truncatedTo(ChronoUnit.SECONDS)));
        totals(transfers);
        leaf("InitgPty/Nm", BankText.of(payer.name(), 70));
        xml.writeEndElement();
        batchHeading(id, run, payer, transfers);
        for (int i = 0; i < transfers.size(); i++) {
            transfer(transfers.get(i), run, "MUSTER-" + run.id() + "-" + (i + 1));
        }
        xml.writeEndDocument();
        xml.flush();
    }

    private void batchHeading(String id, PayRunView run, Payer payer, List<Transfer> transfers)
            throws XMLStreamException {
        xml.writeStartElement("PmtInf");
        leaf("PmtInfId", id);
        leaf("PmtMtd", "TRF");
        leaf("BtchBookg", "true");
        totals(transfers);
        xml.writeStartElement("PmtTpInf");
        leaf("SvcLvl/Cd", "SEPA");
        leaf("CtgyPurp/Cd", "SALA");
        xml.writeEndElement();
        leaf(old ? "ReqdExctnDt" : "ReqdExctnDt/Dt", run.payDate().toString());
        debtor(payer);
        leaf("DbtrAcct/Id/IBAN", requireNonNull(payer.iban()));
        if (!agent("DbtrAgt", payer.bic())) {
            leaf("DbtrAgt/FinInstnId/Othr/Id", "NOTPROVIDED");
        }
        leaf("ChrgBr", "SLEV");
    }

    private void debtor(Payer payer) throws XMLStreamException {
        xml.writeStartElement("Dbtr");
        leaf("Nm", BankText.of(payer.name(), 70));
        PayerAddress address = payer.address();
        if (address != null) {
            // In separate fields, because banks have refused free lines since November 2026.
            xml.writeStartElement("PstlAdr");
            if (address.street() != null) {
                leaf("StrtNm", BankText.of(address.street(), 70));
            }
            if (address.postcode() != null) {
                leaf("PstCd", BankText.of(address.postcode(), 16));
            }
            leaf("TwnNm", BankText.of(address.town(), 35));
            leaf("Ctry", address.country());
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private void transfer(Transfer transfer, PayRunView run, String id) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("CdtTrfTxInf");
        leaf("PmtId/EndToEndId", id);
        xml.writeStartElement("Amt");
        xml.writeStartElement("InstdAmt");
        xml.writeAttribute("Ccy", run.currency());
        xml.writeCharacters(transfer.amount().toPlainString());
        xml.writeEndElement();
        xml.writeEndElement();
        agent("CdtrAgt", transfer.account().bic());
        leaf("Cdtr/Nm", BankText.of(transfer.name(), 70));
        leaf("CdtrAcct/Id/IBAN", requireNonNull(transfer.account().iban()));
        leaf("Purp/Cd", "SALA");
        leaf("RmtInf/Ustrd", BankText.of("Pay " + run.payDate() + " " + transfer.employee(), 140));
        xml.writeEndElement();
    }

    private void totals(List<Transfer> transfers) throws XMLStreamException {
        leaf("NbOfTxs", String.valueOf(transfers.size()));
        leaf("CtrlSum", Transfer.total(transfers).toPlainString());
    }

    private boolean agent(String element, @Nullable String bic) throws XMLStreamException {
        if (bic == null || (old && !OLD_BIC.matcher(bic).matches())) {
            return false;
        }
        leaf(element + "/FinInstnId/" + (old ? "BIC" : "BICFI"), bic);
        return true;
    }

    private void leaf(String path, String text) throws XMLStreamException {
        String[] names = path.split("/", -1);
        for (String name : names) {
            xml.writeStartElement(name);
        }
        xml.writeCharacters(text);
        for (int depth = names.length; depth > 0; depth--) {
            xml.writeEndElement();
        }
    }
}
