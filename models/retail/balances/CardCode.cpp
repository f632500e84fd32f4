#include "models/retail/balances/CardCode.h"

#include "sync/protocol/Secrets.h"

#include <QObject>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QUuid>

namespace evertill {

BalanceRef cardWithCode(const QString &code, const QString &shopId)
{
    constexpr qsizetype shortest = 4;
    constexpr qsizetype longest = 100;
    constexpr qsizetype shown = 4;
    static const QRegularExpression spacing(R"([\s\p{Z}\p{Pd}\p{C}]+)");
    const QString plain = withAsciiDigits(code).remove(spacing).toUpper();
    if (plain.size() < shortest || plain.size() > longest)
        refuse(ErrorCode::Invalid,
               QObject::tr("A gift card's code has %1 to %2 letters or digits.").arg(shortest).arg(longest));
    QByteArray id = slowDigest(plain, shopId);
    // A UUID of version 8, which is for bytes of one's own.
    id[6] = char((uchar(id.at(6)) & 0x0FU) | 0x80U);
    id[8] = char((uchar(id.at(8)) & 0x3FU) | 0x80U);
    return {PaymentKind::GiftCard, QUuid::fromRfc4122(id).toString(QUuid::WithoutBraces),
            plain.right(std::min(shown, plain.size() - 2))};
}

QString newCardCode()
{
    // No GS1 label starts with 6, so a scan of it is taken for nothing else.
    QString code = "6";
    while (code.size() < 20)
        code += QString::number(QRandomGenerator::system()->bounded(10));
    return code;
}

QString cardCodeInGroups(const QString &code)
{
    QStringList groups;
    for (qsizetype start = 0; start < code.size(); start += 4)
        groups << code.mid(start, 4);
    return groups.join(u' ');
}

} // namespace evertill
