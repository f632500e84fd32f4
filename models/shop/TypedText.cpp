#include "models/shop/TypedText.h"

#include "sync/protocol/Result.h"

#include <QObject>

namespace evertill {

QString typedText(const QString &text, const QString &what)
{
    // A few lines of a receipt.
    constexpr qsizetype longest = 200;
    QString line = text;
    std::ranges::replace_if(
        line, [](QChar each) { return each.category() == QChar::Other_Control; }, u' ');
    line = line.simplified();
    if (line.size() > longest)
        refuse(ErrorCode::Invalid, QObject::tr("%1 can have at most %2 characters.").arg(what).arg(longest));
    return line;
}

QString requiredText(const QString &text, const QString &what)
{
    QString line = typedText(text, what);
    if (line.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("%1 is missing.").arg(what));
    return line;
}

} // namespace evertill
