#include "models/exchange/reading/TextDecoding.h"

#include "models/exchange/reading/CodePages.h"

#include <QObject>
#include <QRegularExpression>
#include <QStringDecoder>

namespace evertill {

namespace {

/// By its byte-order mark, or by the zero bytes that UTF-16 puts beside every digit and separator.
std::optional<QStringConverter::Encoding> markedEncoding(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    const QByteArray start = bytes.left(4096);
    qsizetype evenZeros = 0;
    for (qsizetype index = 0; index < start.size(); index += 2)
        evenZeros += start[index] == 0 ? 1 : 0;
    const qsizetype zeros = start.count('\0');
    if (zeros * 10 <= start.size())
        return std::nullopt;
    return evenZeros * 2 > zeros ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

/// The line of the first bad byte, if the file is otherwise UTF-8; or 0. No code page is a right guess for that.
qsizetype lineOfStrayByte(const QByteArray &bytes)
{
    const QString text = QString::fromUtf8(bytes);
    const qsizetype bad = text.count(QChar::ReplacementCharacter);
    const qsizetype good = std::ranges::count_if(text, [](QChar each) { return each.unicode() > 127; }) - bad;
    return good > 2 * bad ? text.left(text.indexOf(QChar::ReplacementCharacter)).count(u'\n') + 1 : 0;
}

/// The first word that is not all ASCII, and those after it in its cell.
QString firstWordsBeyondAscii(const QString &text, qsizetype from = 0)
{
    constexpr qsizetype around = 15;
    const qsizetype place =
        std::find_if(text.begin() + from, text.end(), [](QChar each) { return each.unicode() > 127; }) - text.begin();
    const auto endsCell = [&](qsizetype at) { return QStringView(u",;|\t\r\n\"<>").contains(text.at(at)); };
    qsizetype start = place;
    qsizetype end = place;
    while (start > 0 && place - start < around && !endsCell(start - 1) && text.at(start - 1) != u' ')
        --start;
    while (end < text.size() && end - place < around && !endsCell(end))
        ++end;
    return text.mid(start, end - start).simplified();
}

/// UTF-8 that some program has read as Windows-1252 and saved again shows "é" as "Ã©".
QStringList notesOfSpoiltText(const QByteArray &utf8)
{
    static const QRegularExpression twiceEncoded(
        R"(Ã[\x{a1}-\x{bf}Ÿœ–„]|â€[™œ“”]|Â[£°]|(?:[ÐÑ×ØÙÎÏ][\x{80}-\x{bf}]){2}|\x{fffd})");
    constexpr qsizetype sampleSize = 262'144;
    // Cut at a line's end, since half a character would look spoilt too.
    const QString text =
        QString::fromUtf8(utf8.size() > sampleSize ? utf8.left(utf8.lastIndexOf('\n', sampleSize) + 1) : utf8);
    const QRegularExpressionMatch found = twiceEncoded.match(text);
    if (!found.hasMatch())
        return {};
    return {QObject::tr("Some text was already garbled when the file was saved, such as \"%1\". Export the file again, "
                        "or mend those names afterwards.")
                .arg(firstWordsBeyondAscii(text, found.capturedStart()))};
}

} // namespace

Result<DecodedText> decodeText(const QByteArray &bytes, const QString &encoding, const ShopRegion &region)
{
    // DOS programs end a file with Ctrl+Z.
    if (bytes.endsWith("\n\x1a"))
        return decodeText(bytes.chopped(1), encoding, region);
    if (bytes.isValidUtf8() && !bytes.contains('\0') && bytes.indexOf("\xef\xbb\xbf", 1) < 0)
        return DecodedText{bytes.startsWith("\xef\xbb\xbf") ? bytes.mid(3) : bytes, notesOfSpoiltText(bytes)};

    const auto marked = markedEncoding(bytes);
    const bool isCodePage = !marked && !bytes.isValidUtf8();
    QString name = marked ? QStringConverter::nameForEncoding(*marked) : "UTF-8";
    if (isCodePage) {
        if (const qsizetype line = encoding.isEmpty() ? lineOfStrayByte(bytes) : 0; line != 0)
            return failure(
                ErrorCode::Invalid,
                QObject::tr("The file is UTF-8, but line %1 has a character in another encoding. Type that one again.")
                    .arg(line));
        name = encoding.isEmpty() ? likeliestCodePage(bytes, region) : encoding;
    }
    // ICU lacks these names, or has them for IBM's variants of the pages.
    static const QHash<QString, QString> windowsNames{{"uhc", "windows-949"},
                                                      {"cp949", "windows-949"},
                                                      {"cp950", "Big5"},
                                                      {"cp874", "windows-874"},
                                                      {"gb2312", "GBK"}};
    QStringDecoder decoder(windowsNames.value(name.toLower(), name).toLatin1().constData());
    if (!decoder.isValid())
        return failure(ErrorCode::Invalid,
                       QObject::tr("The encoding \"%1\" is not known. Save the file as CSV UTF-8.").arg(name));
    QString text = decoder(bytes);
    if (isCodePage && decoder.hasError() && !text.contains(QChar(0))) {
        const auto firstBad = std::ranges::find_if(std::as_const(text), isUnreadableCharacter);
        return failure(ErrorCode::Invalid,
                       QObject::tr("Line %1 is not text in %2. Type that line again, or save the file as CSV UTF-8.")
                           .arg(std::count(text.cbegin(), firstBad, u'\n') + 1)
                           .arg(name));
    }
    if (decoder.hasError() || text.contains(QChar(0)))
        return failure(ErrorCode::Invalid, QObject::tr("The file is not text in %1. Save it as CSV UTF-8.").arg(name));
    DecodedText decoded{text.remove(QChar::ByteOrderMark).toUtf8()};
    if (isCodePage && encoding.isEmpty())
        decoded.notes << noteOfGuessedEncoding(name, text);
    return decoded;
}

QString noteOfGuessedEncoding(const QString &encoding, const QString &text)
{
    return QObject::tr("The file does not say how its text is encoded, and was read as %1, which gives \"%2\". If that "
                       "is wrong, save it as CSV UTF-8 and import it again.")
        .arg(encoding, firstWordsBeyondAscii(text));
}

} // namespace evertill
