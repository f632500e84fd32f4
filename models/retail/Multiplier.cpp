#include "models/retail/Multiplier.h"

#include "models/retail/Money.h"

#include <QRegularExpression>

namespace evertill {

Multiplied Multiplied::parse(const QString &typed)
{
    static const QRegularExpression form(R"(\A\s*([1-9][0-9]{0,3})\s*(?:[*×]|[xX](?=\s|\z))\s*)");
    const QRegularExpressionMatch found = form.match(withAsciiDigits(typed));
    if (!found.hasMatch())
        return {.rest = typed};
    return {found.captured(1).toLongLong(), typed.left(found.capturedEnd()), typed.mid(found.capturedEnd())};
}

} // namespace evertill
