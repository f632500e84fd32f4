#include "sync/replica/text/SearchText.h"

#include <QStringList>

#include <QRegularExpression>
#include <algorithm>

namespace evertill {

namespace {

bool isAccent(char32_t character)
{
    if (QChar::category(character) != QChar::Mark_NonSpacing)
        return false;
    // In Thai or Devanagari such marks are vowels, and tell words apart.
    const QChar::Script script = QChar::script(character);
    return script == QChar::Script_Inherited || script == QChar::Script_Hebrew || script == QChar::Script_Arabic;
}

bool isUnspaced(char32_t character)
{
    switch (QChar::script(character)) {
    case QChar::Script_Thai:
    case QChar::Script_Lao:
    case QChar::Script_Khmer:
    case QChar::Script_Myanmar:
    case QChar::Script_Han:
    case QChar::Script_Hiragana:
    case QChar::Script_Katakana:
        return true;
    default:
        return false;
    }
}

/// Letters that people type without their stroke or as two, although Unicode does not decompose them.
QStringView plainSpelling(char32_t letter)
{
    switch (letter) {
    case U'ß':
        return u"ss";
    case U'æ':
        return u"ae";
    case U'œ':
        return u"oe";
    case U'ø':
        return u"o";
    case U'ł':
        return u"l";
    case U'đ':
    case U'ð':
        return u"d";
    case U'þ':
        return u"th";
    case U'ħ':
        return u"h";
    case U'ı':
        return u"i";
    default:
        return {};
    }
}

/// Makes one of letters that people type for each other: ة and ه, ى and ي, their Persian forms, and the two kana.
void unifyLetters(QString &folded)
{
    constexpr char16_t tatweel = 0x0640;
    folded.remove(QChar(tatweel));
    for (QChar &letter : folded) {
        if (letter == u'ة')
            letter = u'ه';
        else if (letter == u'ى' || letter == u'ی')
            letter = u'ي';
        else if (letter == u'ک')
            letter = u'ك';
        else if (letter >= u'ァ' && letter <= u'ヶ')
            letter = QChar(letter.unicode() - (u'ァ' - u'ぁ'));
        else if (letter.isDigit())
            letter = QChar(u'0' + letter.digitValue());
    }
}

/// Splits at punctuation and spaces. A run of unspaced script stays one term, with spaces inside it.
QStringList foldedTerms(const QString &text)
{
    QStringList terms{QString()};
    bool afterUnspaced = false;
    for (const char32_t character : text.normalized(QString::NormalizationForm_KD).toCaseFolded().toUcs4()) {
        if (character == U'\'' || character == U'’' || isAccent(character))
            continue;
        QString &term = terms.last();
        if (!QChar::isLetterOrNumber(character) && !QChar::isMark(character)) {
            if (!term.isEmpty())
                terms.append(QString());
            continue;
        }
        const bool unspaced = isUnspaced(character);
        if ((unspaced || afterUnspaced) && !term.isEmpty())
            term += u' ';
        afterUnspaced = unspaced;
        if (const QStringView plain = plainSpelling(character); !plain.isEmpty())
            term += plain;
        else
            term += QStringView(QChar::fromUcs4(character));
    }
    if (terms.last().isEmpty())
        terms.removeLast();
    return terms;
}

} // namespace

QString searchWords(const QString &text)
{
    // Most names need no more than this.
    if (std::ranges::all_of(text, [](QChar each) { return each <= u'~' && each != u'\''; })) {
        QString plain = text.toLower();
        std::ranges::replace_if(
            plain, [](QChar each) { return !each.isLetterOrNumber(); }, u' ');
        return std::move(plain).simplified();
    }
    QString words = foldedTerms(text).join(u' ');
    // "L'Oréal" is found by "loreal", and by "oreal" too.
    if (text.contains(u'\'') || text.contains(u'’')) {
        const QString split = QString(text).replace(u'\'', u' ').replace(u'’', u' ');
        words += u' ' + foldedTerms(split).join(u' ');
    }
    return words;
}

QString indexedWords(const QString &text)
{
    QString words = searchWords(text);
    // Runs of letters only, or every SKU would be indexed twice.
    static const QRegularExpression joined(
        R"((?<![\p{L}\p{N}])\p{N}?[\p{L}\p{M}'’]*(?:(?:[-./+]| ?& ?)[\p{L}\p{M}'’]+)+(?![\p{L}\p{N}]))");
    const auto joins = [](QChar before, QChar mark) {
        return mark == u'&' || (before.isLetter() && QStringView(u"-./+").contains(mark));
    };
    if (std::adjacent_find(text.crbegin(), text.crend(), joins) != text.crend()) {
        for (const QRegularExpressionMatch &run : joined.globalMatch(text))
            words += u' ' + foldedTerms(run.captured()).join(QString());
    }
    if (std::ranges::any_of(words, [](QChar each) { return each > u'~'; }))
        unifyLetters(words);
    return words;
}

QString indexedEnd(const QString &code)
{
    const QString trimmed = code.trimmed();
    QString digits;
    for (auto each = trimmed.crbegin(); each != trimmed.crend() && each->isDigit(); ++each)
        digits += QChar(u'0' + each->digitValue());
    return digits;
}

QStringList searchTerms(const QString &typed)
{
    constexpr qsizetype longestSearch = 200;
    QStringList terms = foldedTerms(typed.left(longestSearch));
    std::ranges::for_each(terms, unifyLetters);
    terms.removeAll(QString());
    return terms;
}

bool isWordPart(QStringView term)
{
    if (term.isEmpty() || !term.front().isLetter()
        || std::ranges::any_of(term, [](QChar each) { return !each.isLetter() && !each.isMark(); }))
        return false;
    switch (term.front().script()) {
    case QChar::Script_Hangul:
        // A syllable is held as its two or three letters, and starts with one of these.
        return term.size() >= 2 && term.front() <= u'ᄒ';
    case QChar::Script_Arabic:
    case QChar::Script_Hebrew:
        return term.size() >= 2;
    default:
        return term.size() >= 3;
    }
}

QString wordTails(const QString &word)
{
    QString tails;
    for (qsizetype start = 1; start < word.size(); ++start) {
        if (const QStringView tail = QStringView(word).sliced(start); isWordPart(tail))
            tails.append(tail).append(u' ');
    }
    return tails;
}

} // namespace evertill
