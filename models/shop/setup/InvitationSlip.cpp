#include "models/shop/setup/InvitationSlip.h"

namespace evertill {

QList<ReceiptRow> layOutInvitation(const Invitation &invitation, const QString &terms, const ShopProfile &shop,
                                   int columns)
{
    using enum ReceiptRow::Style;
    QList<ReceiptRow> rows{{Title, shop.name},
                           {Heading, QObject::tr("Invitation for a till")},
                           {Note, terms},
                           {Note, QObject::tr("On the new till, choose \"Join a server\" and scan this:")},
                           {Barcode, invitation.oneBarcode()}};
    // A column is six bars wide. The margins and the ends take 55 bars, and each two digits 11.
    const QStringList parts = invitation.barcodes(qsizetype(columns * 6 - 55) / 11 * 2);
    if (!parts.isEmpty())
        rows << ReceiptRow{Note, QObject::tr("Or scan each of these:")};
    for (const QString &part : parts)
        rows << ReceiptRow{Barcode, part}
             << ReceiptRow{Note, QObject::tr("%1 of %2").arg(part.left(1), part.mid(1, 1))};
    return rows << ReceiptRow{Rule} << ReceiptRow{Note, QObject::tr("Or type the address and the code:")}
                << ReceiptRow{Note, invitation.server} << ReceiptRow{Note, invitation.code.left(23)}
                << ReceiptRow{Note, invitation.code.mid(24)};
}

} // namespace evertill
