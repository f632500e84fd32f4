#include "sync/protocol/Base32.h"

namespace evertill {

namespace {
constexpr QStringView alphabet = u"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
}

QString toBase32(const QByteArray &bytes, int groupSize)
{
    QString code;
    unsigned pending = 0;
    unsigned bits = 0;
    for (const char byte : bytes) {
        pending = pending << 8U | uchar(byte);
        for (bits += 8; bits >= 5; bits -= 5) {
            if (code.size() % (groupSize + 1) == groupSize)
                code += u'-';
            code += alphabet[pending >> (bits - 5) & 31U];
        }
    }
    return code;
}

std::optional<QByteArray> fromBase32(const QString &code)
{
    QByteArray bytes;
    unsigned pending = 0;
    unsigned bits = 0;
    const QString symbols = code.toUpper().replace(u'O', u'0').replace(u'I', u'1').replace(u'L', u'1');
    for (const QChar symbol : symbols) {
        if (symbol.isSpace() || symbol.category() == QChar::Punctuation_Dash)
            continue;
        const qsizetype value = alphabet.indexOf(symbol);
        if (value < 0)
            return std::nullopt;
        pending = pending << 5U | unsigned(value);
        bits += 5;
        if (bits >= 8) {
            bits -= 8;
            bytes += char(pending >> bits);
        }
    }
    if (bits > 0)
        bytes += char(pending << (8 - bits));
    return bytes;
}

} // namespace evertill
