#include "models/views/setup/ScannerTest.h"

#include "models/shop/catalogue/PriceCheck.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/selling/SalesBook.h"

namespace evertill {

void ScannerTest::setOpen(bool isOpen)
{
    m_isOpen = isOpen;
    m_findings.show({});
    emit changed();
}

bool ScannerTest::scan(const Keystrokes &keys, const QString &code)
{
    const auto shown = [](const QString &text) { return text.left(200).replace(QChar(0x1d), "<GS>"); };
    QList<TextListModel::Line> lines{{tr("The scanner typed"), shown(keys.typed)}};
    if (code != keys.typed) {
        lines
            << TextListModel::Line{tr("Read by the keys' positions"), shown(code)}
            << TextListModel::Line{
                   tr("The scanner types as a US keyboard"),
                   tr("The till allows for that. If a code still comes out wrong, set the scanner to this computer's layout with the codes in its manual.")};
    }
    const auto found = m_replica.read([&](Transaction &transaction) {
        if (isReceiptNumber(withoutSymbologyPrefix(code)))
            return tr("A receipt's number");
        const ScannedItem item = lookUpScan(transaction, code);
        const PriceCheck check = checkPrice(transaction, item);
        const QDate useBy = item.reading.useBy;
        return dotted(QStringList{check.name, check.price,
                                  useBy.isValid() ? tr("Use by %1").arg(useBy.toString(Qt::ISODate)) : QString()}
                      + check.details);
    });
    lines << TextListModel::Line{tr("The till takes it for"), found ? *found : found.error().message, !found};
    m_findings.show(lines);
    return found.has_value();
}

} // namespace evertill
