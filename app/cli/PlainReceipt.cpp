#include "app/cli/PlainReceipt.h"

namespace evertill {

QStringList plainReceipt(const QList<ReceiptRow> &rows)
{
    using Style = ReceiptRow::Style;
    constexpr qsizetype width = 42;
    QStringList lines;
    for (const ReceiptRow &row : rows) {
        if (row.style == Style::Barcode)
            continue;
        if (row.style == Style::Rule) {
            lines << QString(width, u'-');
        } else if (row.isCentred()) {
            lines << row.label.rightJustified((width + row.label.size()) / 2);
        } else {
            const QString label = (row.style == Style::Detail ? "  " : "") + row.label;
            lines << (row.amount.isEmpty() ? label
                                           : label.leftJustified(width - row.amount.size() - 1) + u' ' + row.amount);
        }
    }
    // An empty line parts it from the next.
    return lines << QString();
}

} // namespace evertill
