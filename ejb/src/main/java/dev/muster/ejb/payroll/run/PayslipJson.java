package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.common.payroll.payslips.ElementTotal;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.platform.Json;
import jakarta.json.JsonArray;
import jakarta.json.stream.JsonGenerator;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a payslip's lines and balances: JSON arrays, read by position. Names for the values would
 * double a large run's size, and reflection its time.
 */
final class PayslipJson {
    record Lines(BigDecimal taxablePay, BigDecimal contributoryPay, List<PayLine> all) {}

    private PayslipJson() {}

    static String ofLines(Payslip payslip) {
        return Json.generate(json -> {
            begin(json, payslip.taxablePay(), payslip.contributoryPay());
            for (PayLine line : payslip.lines()) {
                begin(json, line.element(), line.name(), line.kind(), line.source(), line.amount(), line.period());
                for (Sentence step : line.working()) {
                    begin(json, step.code());
                    step.arguments().forEach(json::write);
                    json.writeEnd();
                }
                json.writeEnd();
            }
            json.writeEnd();
        });
    }

    static Lines lines(String stored) {
        JsonArray all = Json.tree(stored).asJsonArray();
        return new Lines(
                amount(all, 0),
                amount(all, 1),
                rest(all, 2)
                        .map(line -> new PayLine(
                                line.getString(0),
                                optional(line, 1),
                                LineKind.valueOf(line.getString(2)),
                                PayLine.Source.valueOf(line.getString(3)),
                                amount(line, 4),
                                LocalDate.parse(line.getString(5)),
                                rest(line, 6)
                                        .map(step -> new Sentence(
                                                step.getString(0),
                                                IntStream.range(1, step.size())
                                                        .mapToObj(step::getString)
                                                        .toList()))
                                        .toList()))
                        .toList());
    }

    static String of(Balances balances) {
        PayTotals year = balances.yearToDate();
        return Json.generate(json -> {
            begin(
                    json,
                    balances.debt(),
                    balances.regularGross(),
                    year.gross(),
                    year.net(),
                    year.taxablePay(),
                    year.contributoryPay());
            year.elements().forEach(total -> begin(json, total.element(), total.name(), total.amount(), total.overCap())
                    .writeEnd());
            json.writeEnd();
        });
    }

    static Balances balances(String stored) {
        JsonArray all = Json.tree(stored).asJsonArray();
        return new Balances(
                new PayTotals(
                        amount(all, 2),
                        amount(all, 3),
                        amount(all, 4),
                        amount(all, 5),
                        rest(all, 6)
                                .map(total -> new ElementTotal(
                                        total.getString(0), optional(total, 1), amount(total, 2), amount(total, 3)))
                                .toList()),
                amount(all, 0),
                amount(all, 1));
    }

    static String of(BankAccount account) {
        return Json.generate(json -> begin(
                        json,
                        account.iban(),
                        account.bic(),
                        account.sortCode(),
                        account.routingNumber(),
                        account.accountNumber(),
                        account.savings())
                .writeEnd());
    }

    static BankAccount account(String stored) {
        JsonArray all = Json.tree(stored).asJsonArray();
        return new BankAccount(
                optional(all, 0),
                optional(all, 1),
                optional(all, 2),
                optional(all, 3),
                optional(all, 4),
                Boolean.parseBoolean(all.getString(5)));
    }

    private static JsonGenerator begin(JsonGenerator json, @Nullable Object... values) {
        json.writeStartArray();
        for (Object value : values) {
            if (value == null) {
                json.writeNull();
            } else {
                json.write(value.toString());
            }
        }
        return json;
    }

    private static Stream<JsonArray> rest(JsonArray array, int from) {
        return IntStream.range(from, array.size()).mapToObj(array::getJsonArray);
    }

    private static BigDecimal amount(JsonArray array, int index) {
        return new BigDecimal(array.getString(index));
    }

    private static @Nullable String optional(JsonArray array, int index) {
        return array.isNull(index) ? null : array.getString(index);
    }
}
