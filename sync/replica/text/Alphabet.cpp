#include "sync/replica/text/Alphabet.h"

#include "sync/replica/database/Sql.h"
#include "sync/replica/text/SearchText.h"

#include <array>

namespace evertill {

namespace {

/// UTF-8 writes these in one byte or two: Latin, Greek and Cyrillic letters among them.
constexpr int shortCharacters = 0x800;

/// Each is twice its plain small letter, which leaves room for Ñ.
std::array<int, shortCharacters> makeWeights()
{
    std::array<int, shortCharacters> weights{};
    for (int code = 0; code < shortCharacters; ++code) {
        const QChar character(code);
        const QString plain = character.isLetter() ? searchWords(character) : QString();
        weights.at(size_t(code)) =
            2 * (plain.isEmpty() ? code : plain.front().unicode()) + (character.toLower() == u'ñ' ? 1 : 0);
    }
    return weights;
}

/// Takes one character off `text`; or of a longer one, one byte.
int takeWeight(std::string_view &text)
{
    static const std::array<int, shortCharacters> weights = makeWeights();
    const auto first = uchar(text.front());
    text.remove_prefix(1);
    if (first < 0x80)
        return weights.at(first);
    if ((first & 0xE0) != 0xC0 || text.empty())
        return 0x20000 + first;
    const auto second = uchar(text.front());
    text.remove_prefix(1);
    return weights.at(size_t((first & 0x1F) << 6 | (second & 0x3F)));
}

} // namespace

int compareAlphabetically(std::string_view one, std::string_view other)
{
    std::string_view restOfOne = one;
    std::string_view restOfOther = other;
    while (!restOfOne.empty() && !restOfOther.empty()) {
        if (const int difference = takeWeight(restOfOne) - takeWeight(restOfOther); difference != 0)
            return difference;
    }
    if (restOfOne.size() != restOfOther.size())
        return restOfOne.empty() ? -1 : 1;
    const auto small = [](char byte) { return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : int(uchar(byte)); };
    if (std::ranges::equal(one, other, {}, small, small))
        return 0;
    return std::ranges::lexicographical_compare(one, other, {}, small, small) ? -1 : 1;
}

QString collationFor(Sql &sql, const QString &rows, const QVariantList &values)
{
    const bool areMany =
        sql.value("SELECT 1 FROM " + rows + " LIMIT 1 OFFSET " + QString::number(mostAlphabetical), values).isValid();
    return areMany ? " COLLATE NOCASE" : " COLLATE ALPHABET";
}

} // namespace evertill
