#include "models/retail/offers/IsoDay.h"

#include "sync/protocol/Result.h"

#include <QObject>

namespace evertill {

QDate parseIsoDay(const QString &text)
{
    const QDate day = QDate::fromString(text, "yyyy-MM-dd");
    if (!text.isEmpty() && !day.isValid())
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a day. Write it as %2.").arg(text.left(40), "2026-03-14"));
    return day;
}

} // namespace evertill
