#include "models/exchange/reading/CodePages.h"

#include <QStringDecoder>

#include <uchardet.h>
#include <unicode/ulocdata.h>
#include <unicode/uset.h>

#include <memory>

namespace evertill {

namespace {

struct CodePage
{
    const char *name;
    /// The languages that are written in it.
    const char *languages;
    /// What uchardet calls it, if not by its name.
    const char *aliases = "";
    /// False for one that Windows uses nowhere, which must then be plainly better.
    bool isUsual = true;
    /// Of a page with two bytes to a character: the first bytes of its everyday characters, as pairs of from and to.
    QByteArrayView everyday = {};
    int leastSecondByte = 0x40;
};

constexpr const char *westernLanguages = "en de fr es pt it nl sv da nb nn fi is ca eu gl af id ms sw fil";
constexpr const char *centralLanguages = "pl cs sk hu ro hr sl bs sq sr_Latn";
constexpr const char *cyrillicLanguages = "ru uk bg be sr mk kk ky mn tg";

const QList<CodePage> &codePages()
{
    static const QList<CodePage> pages{{"windows-1252", westernLanguages, "iso-8859-1 iso-8859-15"},
                                       {"windows-1250", centralLanguages, "iso-8859-2"},
                                       {"windows-1251", cyrillicLanguages, "mac-cyrillic"},
                                       {"windows-1253", "el", "iso-8859-7"},
                                       {"windows-1254", "tr az", "iso-8859-9 iso-8859-3"},
                                       {"windows-1255", "he", "iso-8859-8"},
                                       {"windows-1256", "ar fa ur"},
                                       {"windows-1257", "lt lv et", "iso-8859-13"},
                                       {"windows-1258", "vi"},
                                       {"windows-874", "th", "tis-620 iso-8859-11"},
                                       {"GBK", "zh", "gb18030", true, "\xb0\xd7", 0xa1},
                                       {"Big5", "zh_Hant", "", true, "\xa4\xc6"},
                                       {"Shift_JIS", "ja", "", true, "\x82\x83\x88\x98"},
                                       {"windows-949", "ko", "uhc euc-kr", true, "\xb0\xc8", 0xa1},
                                       {"macintosh", westernLanguages, "", false},
                                       {"IBM850", westernLanguages, "", false},
                                       {"ISO-8859-2", centralLanguages, "", false},
                                       {"IBM852", centralLanguages, "", false},
                                       {"IBM866", cyrillicLanguages, "", false},
                                       {"KOI8-R", "ru", "", false},
                                       {"ISO-8859-5", cyrillicLanguages, "", false},
                                       {"ISO-8859-6", "ar", "", false},
                                       {"GB18030", "zh", "", false, "\xb0\xd7", 0xa1},
                                       {"Big5-HKSCS", "zh_Hant", "", false, "\xa4\xc6"},
                                       {"EUC-JP", "ja", "", false, "\xa4\xa5\xb0\xcf", 0xa1}};
    return pages;
}

QStringList wordsOfPage(const char *list)
{
    return QString::fromLatin1(list).split(u' ', Qt::SkipEmptyParts);
}

/// Lines of plain ASCII say nothing about the code page, and drown out those that do.
QByteArray linesBeyondAscii(const QByteArray &bytes)
{
    constexpr std::ptrdiff_t sampleSize = 16384;
    const auto isLineEnd = [](char byte) { return byte == '\n' || byte == '\r'; };
    QByteArray sample;
    for (const char *from = bytes.begin(); from != bytes.end() && sample.size() < sampleSize;) {
        const char *const end = std::find_if(from, bytes.end(), isLineEnd);
        const char *const accent = std::find_if(from, end, [](char byte) { return uchar(byte) > 127; });
        if (accent != end) {
            // Of a very long line only a part, cut at a byte that is inside no character of any page.
            constexpr std::ptrdiff_t lettersBefore = 20;
            const char *const cut = std::find_if(accent + std::min(end - accent, sampleSize), end,
                                                 [](char byte) { return uchar(byte) < '0'; });
            const char *const start = accent - std::min(accent - from, lettersBefore);
            sample.append(start, std::min(cut - start, 4 * sampleSize)).append('\n');
        }
        from = end == bytes.end() ? end : end + 1;
    }
    return sample;
}

QString detectedCodePage(const QByteArray &sample)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), size_t(sample.size()));
    uchardet_data_end(detector.get());
    return QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();
}

/// Those of `letters` that are in the language's alphabet.
QSet<QChar> lettersOfLanguage(const QString &language, const QList<QChar> &letters)
{
    UErrorCode status = U_ZERO_ERROR;
    const std::unique_ptr<ULocaleData, decltype(&ulocdata_close)> data(ulocdata_open(qPrintable(language), &status),
                                                                       ulocdata_close);
    const std::unique_ptr<USet, decltype(&uset_close)> alphabet(
        data ? ulocdata_getExemplarSet(data.get(), nullptr, 0, ULOCDATA_ES_STANDARD, &status) : nullptr, uset_close);
    // The Romanian letters that older code pages have, and the Arabic that they write Persian with.
    const QString former = language == u"ro" ? "şţ" : language == u"fa" ? "يك" : "";
    QSet<QChar> found;
    for (const QChar letter : letters) {
        if (former.contains(letter.toLower())
            || (alphabet
                && (uset_contains(alphabet.get(), letter.toLower().unicode())
                    || uset_contains(alphabet.get(), letter.unicode()))))
            found << letter;
    }
    return found;
}

QSet<QChar> everydayCharacters(const CodePage &page)
{
    QSet<QChar> found;
    for (qsizetype pair = 0; pair < page.everyday.size(); pair += 2) {
        QByteArray bytes;
        for (int first = uchar(page.everyday[pair]); first <= uchar(page.everyday[pair + 1]); ++first) {
            for (int second = page.leastSecondByte; second < 0xff; ++second)
                bytes.append(char(first)).append(char(second)).append('\n');
        }
        for (const QChar each : QString(QStringDecoder(page.name)(bytes)))
            found << each;
    }
    return found;
}

bool isAsciiLetter(QChar each)
{
    return each.unicode() < 128 && each.isLetter();
}

/// Whether words are written with the character at `place` between its neighbours. `text` begins and ends with two
/// spaces.
bool suitsItsPlace(const QString &text, qsizetype place, bool isWidePage)
{
    const QChar each = text.at(place);
    const QChar before = text.at(place - 1);
    const QChar after = text.at(place + 1);
    if (isWidePage)
        return (!isAsciiLetter(before) || !isAsciiLetter(after))
               && (each.script() != QChar::Script_Latin || each > u'ÿ');
    if (each.isMark())
        return (before.isLetter() || before.isMark()) && !isAsciiLetter(before);
    if (!each.isLetter() || QStringView(u"ºªµ").contains(each)) {
        const bool isInWord = before.isLetter() && after.isLetter();
        return QStringView(u"’´–—®™\u00a0").contains(each)
               || (!isInWord && QStringView(u"€£¥¢₪₫฿°ºªµ©‘“”„«»…•·×½¼¾²³№§¡¿،؛؟").contains(each));
    }
    if ((each.isUpper() && before.isLower()) || (each.isLower() && each != u'ß' && after.isUpper())
        || (QStringView(u"ךםןףץς").contains(each) && after.isLetter())
        || (QStringView(u"ьъыЬЪЫ").contains(each) && !before.isLetter()))
        return false;
    if (each.script() != QChar::Script_Latin)
        return !isAsciiLetter(before) && !isAsciiLetter(after);
    // An accented letter stands near a plain one, or is a word.
    return isAsciiLetter(before) || isAsciiLetter(after) || (before.isSpace() && after.isSpace())
           || (before.isLetter() && isAsciiLetter(text.at(place - 2)))
           || (after.isLetter() && isAsciiLetter(text.at(place + 2)));
}

/// From 0 to 1: how much of what is not ASCII could be words of one of the page's languages. Negative if the page
/// cannot read it at all.
double likenessToWords(const QByteArray &sample, const CodePage &page)
{
    QStringDecoder decoder(page.name);
    const QString text = "  " + QString(decoder(sample)).normalized(QString::NormalizationForm_C) + "  ";
    const bool isWidePage = !page.everyday.isEmpty();
    int count = 0;
    int unreadable = 0;
    double ofSigns = 0;
    QHash<QChar, int> letters;
    for (qsizetype place = 0; place < text.size(); ++place) {
        const QChar each = text.at(place);
        const bool isUnreadable = isUnreadableCharacter(each) || (each.unicode() >= 0x80 && each.unicode() < 0xa0);
        if (each.unicode() < 128 && !isUnreadable)
            continue;
        ++count;
        unreadable += isUnreadable ? 1 : 0;
        if (!suitsItsPlace(text, place, isWidePage) || each.category() == QChar::Other_PrivateUse)
            continue;
        // Japanese tills keep names in half-width katakana.
        if (each >= u'ｦ' && each <= u'ﾟ')
            ofSigns += 0.8;
        else if (each.script() == QChar::Script_Common || QStringView(u"ºª").contains(each)
                 || (each >= u'！' && each <= u'～'))
            ofSigns += 0.9;
        else
            ++letters[each];
    }
    // Old programs cut long names in the middle of a character, which must not rule out their code page.
    if (unreadable * 50 > count)
        return -1;
    QList<QSet<QChar>> alphabets;
    QSet<QChar> ofAnyLanguage = everydayCharacters(page);
    if (isWidePage)
        alphabets << ofAnyLanguage;
    for (const QString &language : isWidePage ? QStringList() : wordsOfPage(page.languages))
        ofAnyLanguage += alphabets.emplaceBack(lettersOfLanguage(language, letters.keys()));
    double best = 0;
    for (const QSet<QChar> &alphabet : std::as_const(alphabets)) {
        double sum = ofSigns;
        for (const auto &[letter, times] : letters.asKeyValueRange())
            sum += times * (alphabet.contains(letter) ? 1 : ofAnyLanguage.contains(letter) ? 0.7 : 0.3);
        best = std::max(best, sum / std::max(1, count));
    }
    return best;
}

QString languageOfPages(const QLocale &locale)
{
    const QString language = QLocale::languageToCode(locale.language());
    if (locale.script() == QLocale::TraditionalHanScript)
        return "zh_Hant";
    return language == u"sr" && locale.script() == QLocale::LatinScript ? "sr_Latn" : language;
}

} // namespace

QString likeliestCodePage(const QByteArray &bytes, const ShopRegion &region)
{
    const QByteArray sample = linesBeyondAscii(bytes);
    const QString detected = detectedCodePage(sample);
    const qsizetype evidence = std::ranges::count_if(sample, [](char byte) { return uchar(byte) > 127; });
    // The detector knows how common each pair of letters is, which tells little on a few words, or on a few accents.
    constexpr qsizetype enoughToDetect = 200;
    const bool isLongEnough = evidence >= enoughToDetect && evidence * 5 > sample.size();
    const QStringList localLanguages{languageOfPages(region.locale), languageOfPages(region.localeOfCountry())};

    std::pair<double, const char *> best{0, codePages().first().name};
    for (const CodePage &page : codePages()) {
        double score = likenessToWords(sample, page);
        if (score < 0)
            continue;
        const QStringList languages = wordsOfPage(page.languages);
        const auto isLocal = [&](const QString &language) { return languages.contains(language); };
        const bool isWestern = page.languages == westernLanguages;
        // An English locale says less about a shop's files than the country's own language does.
        score += std::ranges::any_of(localLanguages, isLocal) ? (isWestern ? 0.05 : 0.18) : 0;
        score += (isWestern ? 0.05 : 0) - (page.isUsual ? 0 : 0.12);
        // Few texts are whole pairs of bytes by chance.
        score += page.everyday.isEmpty() ? 0 : 0.05;
        // It takes a list in capitals for another alphabet's, so only with pairs of bytes may it outweigh the region.
        if (wordsOfPage(page.aliases).contains(detected) || detected.compare(page.name, Qt::CaseInsensitive) == 0)
            score += !isLongEnough || !page.isUsual ? 0.04 : page.everyday.isEmpty() ? 0.12 : 0.2;
        if (score > best.first)
            best = {score, page.name};
    }
    return best.second;
}

} // namespace evertill
