#include "models/exchange/ImportFormat.h"

#include "models/retail/Money.h"
#include "sync/protocol/Entry.h"
#include "sync/replica/text/SearchText.h"

#include <QFile>

namespace evertill {

namespace {

QJsonValue importResource(const QString &name)
{
    QFile file(":/import/" + name);
    const bool isOpen = file.open(QIODevice::ReadOnly);
    QJsonValue json = fromJsonText(file.readAll());
    Q_ASSERT(isOpen && !isNull(json));
    return json;
}

QList<HeadingPattern> patternsIn(const QJsonValue &list)
{
    QList<HeadingPattern> patterns;
    for (const auto &text : list.toArray())
        patterns.emplaceBack(text.toString());
    return patterns;
}

ImportField describedField(const QString &key)
{
    const ImportField field = parseFieldKey(key);
    Q_ASSERT(field != ImportField::None);
    return field;
}

QMap<ImportField, QList<HeadingPattern>> columnsIn(const QJsonValue &json)
{
    QMap<ImportField, QList<HeadingPattern>> patterns;
    const QJsonObject columns = json.toObject();
    for (auto column = columns.begin(); column != columns.end(); ++column)
        patterns.insert(describedField(column.key()), patternsIn(*column));
    return patterns;
}

/// With each list of `more` after the one of its name.
QJsonObject withMoreWords(QJsonObject words, const QJsonObject &more)
{
    for (auto each = more.begin(); each != more.end(); ++each) {
        const QJsonValue held = words.value(each.key());
        QJsonArray list = held.toArray();
        for (const auto &word : each->toArray())
            list.append(word);
        words.insert(each.key(), each->isObject() ? QJsonValue(withMoreWords(held.toObject(), each->toObject()))
                                                  : QJsonValue(list));
    }
    return words;
}

const QJsonObject &wordsOfAllLanguages()
{
    static const QJsonObject all = [] {
        QJsonObject words = importResource("words.json").toObject();
        const QJsonObject languages = importResource("languages.json").toObject();
        for (const auto &language : languages)
            words = withMoreWords(words, language.toObject());
        return words;
    }();
    return all;
}

ImportFormat formatOf(const QJsonObject &json)
{
    ImportFormat format{.name = json.value(u"name").toString(),
                        .columns = columnsIn(json.value(u"columns")),
                        .ignores = patternsIn(json.value(u"ignores")),
                        .taxSheet = columnsIn(json.value(u"taxSheet")),
                        .continues = json.value(u"continues").toBool(),
                        .namedRowIsParent = json.value(u"namedRowIsParent").toBool(),
                        .isVerbatim = json.value(u"isVerbatim").toBool()};
    for (const auto &sign : json.value(u"signs").toArray())
        format.signs.append(patternsIn(sign));
    for (const auto &key : json.value(u"inherits").toArray())
        format.inherits << describedField(key.toString());
    const QJsonObject tidies = json.value(u"tidies").toObject();
    for (auto field = tidies.begin(); field != tidies.end(); ++field) {
        for (const auto &rule : field->toArray())
            format.tidies[describedField(field.key())].append(
                {QRegularExpression(rule.toArray().at(0).toString()), rule.toArray().at(1).toString()});
    }
    return format;
}

} // namespace

Heading::Heading(const QString &text)
{
    static const QRegularExpression word(R"([\p{L}\p{M}\p{N}]+)");
    static const QRegularExpression digits("[0-9]");
    static const QStringList currencies = Currency::knownCodes();
    constexpr qsizetype longest = 120;
    for (const QRegularExpressionMatch &found : word.globalMatch(text.left(longest).remove(u'\'').remove(u'’'))) {
        typed << found.captured();
        words << searchWords(typed.last()).remove(u' ');
    }
    QStringList kept = words;
    if (kept.size() > 1
        && (currencies.contains(typed.last())
            || QStringList{"元", "円", "원", "руб", "грн", "Rp", "Rs", "TL", "บาท", "ريال"}.contains(typed.last())
            || QStringList{"eur", "euro", "euros", "usd", "gbp", "chf", "zl", "kr", "kc"}.contains(kept.last())))
        kept.removeLast();
    if (kept.size() > 1 && (kept.last() == u"in" || kept.last() == u"en"))
        kept.removeLast();
    key = kept.join(QString()).remove(digits);
}

HeadingPattern::HeadingPattern(const QString &text)
    : fixed(text), isStart(text.endsWith(u'*')), isEnd(text.startsWith(u'*'))
{}

std::optional<QString> HeadingPattern::match(const Heading &heading) const
{
    if (!isStart && !isEnd)
        return heading.key == fixed.key ? std::optional(QString()) : std::nullopt;
    const qsizetype rest = heading.words.size() - fixed.words.size();
    if (rest <= 0 || heading.words.mid(isStart ? 0 : rest, fixed.words.size()) != fixed.words)
        return std::nullopt;
    return (isStart ? heading.typed.last(rest) : heading.typed.first(rest)).join(u' ');
}

const QList<ImportFormat> &ImportFormat::known()
{
    static const QList<ImportFormat> formats = [] {
        QList<ImportFormat> all;
        for (const auto &json : importResource("formats.json").toArray())
            all << formatOf(json.toObject());
        return all;
    }();
    return formats;
}

const ImportFormat &ImportFormat::anySpreadsheet(ImportKind kind)
{
    const QJsonObject &words = wordsOfAllLanguages();
    static const ImportFormat products =
        formatOf({{"columns", words.value(u"products")}, {"ignores", words.value(u"ignores")}});
    static const ImportFormat customers = formatOf({{"columns", words.value(u"customers")}});
    static const ImportFormat giftCards = formatOf({{"columns", words.value(u"gift_cards")}});
    return kind == ImportKind::Products ? products : kind == ImportKind::Customers ? customers : giftCards;
}

QMap<ImportField, qsizetype> columnsUnder(const QMap<ImportField, QList<HeadingPattern>> &headings,
                                          const QStringList &header)
{
    QMap<ImportField, qsizetype> columns;
    for (qsizetype column = header.size() - 1; column >= 0; --column) {
        const Heading heading(header.at(column));
        for (auto field = headings.begin(); field != headings.end(); ++field) {
            if (std::ranges::any_of(*field,
                                    [&](const HeadingPattern &each) { return each.match(heading).has_value(); }))
                columns.insert(field.key(), column);
        }
    }
    return columns.size() == headings.size() ? columns : QMap<ImportField, qsizetype>();
}

const QStringList &importWords(const QString &list)
{
    static const std::map<QString, QStringList> lists = [] {
        std::map<QString, QStringList> all;
        const QJsonObject &words = wordsOfAllLanguages();
        for (auto each = words.begin(); each != words.end(); ++each)
            all[each.key()] = each->toVariant().toStringList();
        return all;
    }();
    return lists.at(list);
}

const QSet<QString> &importKeys(const QString &list)
{
    static const std::map<QString, QSet<QString>> lists = [] {
        std::map<QString, QSet<QString>> all;
        for (const QString &name : wordsOfAllLanguages().keys()) {
            QSet<QString> &keys = all[name];
            for (const QString &word : importWords(name))
                keys << Heading(word).key;
            keys.remove(QString());
        }
        return all;
    }();
    return lists.at(list);
}

QString measureIn(const QString &heading)
{
    static const QRegularExpression part(R"(/|\d+|\p{L}+)");
    static const QJsonObject units = wordsOfAllLanguages().value(u"measures").toObject();
    QString before;
    for (const QRegularExpressionMatch &found : part.globalMatch(heading.toLower())) {
        const QString word = found.captured();
        const bool isPer = before == u"/" || before == u"100" || importWords("per").contains(before);
        // "Price L" and "Price 250 g" are those of a size.
        const bool isSize = !isPer && (word.size() == 1 || (before != u"1" && before.toInt() > 0));
        for (auto unit = units.begin(); unit != units.end() && !isSize; ++unit) {
            if (unit->toArray().contains(word))
                return before == u"100" ? before + unit.key() : unit.key();
        }
        before = word;
    }
    return {};
}

bool meansTotal(QString cell)
{
    static const QStringList &totals = importWords("total");
    return totals.contains(cell.remove(u':'), Qt::CaseInsensitive);
}

} // namespace evertill
