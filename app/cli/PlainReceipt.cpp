#include "app/cli/PlainReceipt.h"

namespace evertill {

QString plainReceipt(const QList<ReceiptRow> &rows)
{
    using Style = ReceiptRow::Style;
    constexpr qsizetype width = 42;
    QString text;
    for (const ReceiptRow &row : rows) {
        if (row.style == Style::Barcode)
            continue;
        if (row.style == Style::Rule) {
            text += QString(width, u'-');
        } else if (row.isCentred()) {
            text += row.label.rightJustified((width + row.label.size()) / 2);
        } else {
            const QString label = (row.style == Style::Detail ? "  " : "") + row.label;
            text +=
                row.amount.isEmpty() ? label : label.leftJustified(width - row.amount.size() - 1) + u' ' + row.amount;
        }
        text += u'\n';
    }
    return text;
}

} // namespace evertill
