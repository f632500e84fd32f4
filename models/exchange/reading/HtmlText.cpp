#include "models/exchange/reading/HtmlText.h"

#include <QHash>
#include <QRegularExpression>

namespace evertill {

namespace {

QString characterNamed(const QString &name)
{
    static const QHash<QString, QString> named{
        {"amp", "&"},    {"lt", "<"},     {"gt", ">"},     {"quot", "\""},  {"apos", "'"},  {"nbsp", " "},
        {"ndash", "–"},  {"mdash", "—"},  {"lsquo", "‘"},  {"rsquo", "’"},  {"ldquo", "“"}, {"rdquo", "”"},
        {"bdquo", "„"},  {"laquo", "«"},  {"raquo", "»"},  {"hellip", "…"}, {"bull", "•"},  {"middot", "·"},
        {"euro", "€"},   {"pound", "£"},  {"copy", "©"},   {"reg", "®"},    {"trade", "™"}, {"deg", "°"},
        {"times", "×"},  {"frac12", "½"}, {"szlig", "ß"},  {"aelig", "æ"},  {"oelig", "œ"}, {"oslash", "ø"},
        {"Oslash", "Ø"}, {"iexcl", "¡"},  {"iquest", "¿"}, {"yen", "¥"},    {"cent", "¢"},  {"frac14", "¼"},
        {"frac34", "¾"}, {"sup2", "²"},   {"sup3", "³"},   {"micro", "µ"},  {"ordm", "º"},  {"ordf", "ª"},
        {"AElig", "Æ"},  {"OElig", "Œ"},  {"eth", "ð"},    {"thorn", "þ"},  {"acute", "´"}, {"minus", "−"},
        {"thinsp", " "}, {"ensp", " "},   {"emsp", " "},   {"shy", ""}};
    static const QHash<QString, char16_t> accents{{"grave", 0x300}, {"acute", 0x301}, {"circ", 0x302},
                                                  {"tilde", 0x303}, {"uml", 0x308},   {"ring", 0x30a},
                                                  {"caron", 0x30c}, {"cedil", 0x327}};
    if (name.startsWith(u'#')) {
        const char32_t code = name.at(1).toLower() == u'x' ? name.mid(2).toUInt(nullptr, 16) : name.mid(1).toUInt();
        return code == '\n' || (code >= ' ' && code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code))
                   ? QString::fromUcs4(&code, 1)
                   : " ";
    }
    if (accents.contains(name.mid(1)))
        return (name.left(1) + accents.value(name.mid(1))).normalized(QString::NormalizationForm_C);
    return named.value(name, u'&' + name + u';');
}

} // namespace

QString withoutEntities(const QString &text)
{
    static const QRegularExpression entity(R"(&(#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,7});)");
    if (!text.contains(u'&'))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &found : entity.globalMatch(text)) {
        plain += text.mid(done, found.capturedStart() - done) + characterNamed(found.captured(1));
        done = found.capturedEnd();
    }
    return plain + text.mid(done);
}

QString withoutHtml(const QString &text)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption;
    static const QRegularExpression commonTag(R"(</[a-z][a-z0-9]*>|<(?:p|br|div|span|ul|li|img|meta|hr)\b[^<>]*>)",
                                              anyCase);
    static const QRegularExpression unseen(R"(<(script|style)\b.*?(?:</\1>|\z)|<!--.*?(?:-->|\z))", anyCase);
    static const QRegularExpression lineBreak(R"(</?(?:p|br|div|li|tr|h\d|ul|ol|table|hr|blockquote)\b[^<>]*>)",
                                              anyCase);
    static const QRegularExpression cellEnd("</t[dh]>", anyCase);
    static const QRegularExpression tag("</?[a-z][^<>]*>", anyCase);
    if (!text.contains(u'<') || !text.contains(commonTag))
        return withoutEntities(text);
    QStringList lines =
        withoutEntities(QString(text).remove(unseen).replace(lineBreak, "\n").replace(cellEnd, " ").remove(tag))
            .split(u'\n');
    for (QString &line : lines)
        line = line.simplified();
    lines.removeAll(QString());
    return lines.join(u'\n');
}

} // namespace evertill
