#include "models/shop/common/TypedText.h"

#include "models/retail/Money.h"
#include "models/schema/ShopSchema.h"
#include "models/shop/common/ColumnLabels.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/WordDiff.h"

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

QString withinSentence(const QString &label)
{
    //: Not shown. Keep it, unless your language writes its nouns with capitals: then put "capitals".
    const bool keepsCapitals = QObject::tr("small letters") == u"capitals";
    return keepsCapitals || label == label.toUpper() ? label : label.toLower();
}

Typing typingOf(const QString &table, const QString &column)
{
    static const QStringList texts{"name", "sku",     "description", "unit",           "email",    "phone",
                                   "note", "address", "tax_number",  "receipt_footer", "postcode", "city"};
    const Table *described = shopSchema().find(table);
    if (!described || !described->column(column) || table == u"staff")
        return Typing::Nothing;
    return column == u"price" || column == u"cost" ? Typing::Price
           : texts.contains(column)                ? Typing::Text
                                                   : Typing::Nothing;
}

QJsonValue typedField(const QString &table, const QString &column, const QString &text)
{
    const Typing typing = typingOf(table, column);
    if (typing == Typing::Nothing)
        refuse(ErrorCode::Invalid, QObject::tr("A value for \"%1\" cannot be typed here.").arg(column.left(40)));
    if (typing == Typing::Price)
        return text.trimmed().isEmpty() ? QJsonValue() : must(parsePrice(text)).toString();
    const Column &described = *shopSchema().table(table).column(column);
    const QString what = QObject::tr("The %1").arg(withinSentence(columnLabel(column)));
    if (described.type != ColumnType::LongText)
        return textOrNull(described.isRequired ? requiredText(text, what) : typedText(text, what));
    if (!described.accepts(text))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 can have at most %2 characters.").arg(what).arg(limits::longTextLength));
    return textOrNull(text.trimmed());
}

QString reconciled(const QString &shown, const QString &typed, const QString &current, bool isProse)
{
    if (typed == shown || current == shown || current == typed)
        return typed;
    if (const auto merged = isProse ? mergeTexts(shown, typed, current) : std::nullopt)
        return *merged;
    refuse(ErrorCode::Invalid,
           QObject::tr(
               "Another till has just changed \"%1\" to \"%2\". Nothing was saved. Open this again to change that.")
               .arg(shown.left(80), current.left(80)));
}

} // namespace evertill
