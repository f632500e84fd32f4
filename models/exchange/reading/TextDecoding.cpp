#include "models/exchange/reading/TextDecoding.h"

#include <QObject>
#include <QStringDecoder>

#include <uchardet.h>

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

QString guessCodePage(const QByteArray &bytes)
{
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    // Lines of plain ASCII say nothing about the code page, and drown out those that do.
    constexpr std::ptrdiff_t sampleSize = 65536;
    QByteArray sample;
    for (qsizetype from = 0; from < bytes.size() && sample.size() < sampleSize;) {
        const qsizetype end = bytes.indexOf('\n', from) < 0 ? bytes.size() : bytes.indexOf('\n', from) + 1;
        const QByteArrayView line = QByteArrayView(bytes).sliced(from, end - from);
        // Of a very long line, only the part from its first accent.
        const auto *const accent = std::ranges::find_if(line, [](char byte) { return uchar(byte) > 127; });
        if (accent != line.end())
            sample.append(
                line.size() <= sampleSize ? line : QByteArrayView(accent, std::min(line.end() - accent, sampleSize)));
        from = end;
    }
    uchardet_handle_data(detector.get(), sample.constData(), size_t(sample.size()));
    uchardet_data_end(detector.get());
    const QString name = QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();

    // Spreadsheets write Windows code pages. On a few accents the detector favours rare ISO sets that none writes.
    static const QHash<QString, QString> asWritten{{"iso-8859-2", "windows-1250"}, {"iso-8859-7", "windows-1253"},
                                                   {"iso-8859-9", "windows-1254"}, {"iso-8859-8", "windows-1255"},
                                                   {"tis-620", "windows-874"},     {"mac-cyrillic", "windows-1251"}};
    const bool unlikely = name.isEmpty() || name == u"utf-8" || name.startsWith("iso-8859");
    return asWritten.value(name, unlikely ? QString("windows-1252") : name);
}

} // namespace

Result<DecodedText> decodeText(const QByteArray &bytes, const QString &encoding)
{
    if (bytes.startsWith("\xd0\xcf\x11\xe0"))
        return failure(
            ErrorCode::Invalid,
            QObject::tr(
                "This is an old Excel workbook, or one with a password. Save it as XLSX or CSV, with no password."));
    if (bytes.isValidUtf8() && !bytes.contains('\0') && !bytes.mid(1).contains("\xef\xbb\xbf"))
        return DecodedText{bytes.startsWith("\xef\xbb\xbf") ? bytes.mid(3) : bytes};

    DecodedText decoded;
    const auto marked = markedEncoding(bytes);
    QString name = marked ? QStringConverter::nameForEncoding(*marked) : "UTF-8";
    if (!marked && !bytes.isValidUtf8()) {
        if (const qsizetype line = encoding.isEmpty() ? lineOfStrayByte(bytes) : 0; line != 0)
            return failure(
                ErrorCode::Invalid,
                QObject::tr("The file is UTF-8, but line %1 has a character in another encoding. Type that one again.")
                    .arg(line));
        name = encoding.isEmpty() ? guessCodePage(bytes) : encoding;
        decoded.guessedEncoding = encoding.isEmpty() ? name : QString();
    }
    QStringDecoder decoder(name.toLatin1().constData());
    if (!decoder.isValid())
        return failure(ErrorCode::Invalid,
                       QObject::tr("The encoding \"%1\" is not known. Save the file as CSV UTF-8.").arg(name));
    QString text = decoder(bytes);
    if (decoder.hasError() || text.contains(QChar(0)))
        return failure(ErrorCode::Invalid, QObject::tr("The file is not text in %1. Save it as CSV UTF-8.").arg(name));
    decoded.utf8 = text.remove(QChar::ByteOrderMark).toUtf8();
    return decoded;
}

} // namespace evertill
