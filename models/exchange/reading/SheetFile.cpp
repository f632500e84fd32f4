#include "models/exchange/reading/SheetFile.h"

#include "models/exchange/reading/PastedText.h"
#include "models/exchange/reading/TextDecoding.h"
#include "models/exchange/reading/XlsxReader.h"

namespace evertill {

SheetFile SheetFile::read(QByteArray bytes, const Options &options)
{
    SheetFile file;
    if (bytes.startsWith("PK\x03\x04")) {
        file.sheets = readWorkbook(bytes, options.mostUnpacked, options.mostText);
        file.hasNumberCells = true;
    } else {
        const DecodedText decoded = must(decodeText(std::exchange(bytes, {}), options.encoding, options.region));
        const PastedText pasted = withoutMarkdown(decoded.utf8);
        return {.sheets = {{{}, pasted.utf8}}, .isText = true, .notes = decoded.notes + pasted.notes};
    }
    file.sheets.removeIf([](const SheetText &sheet) { return QByteArrayView(sheet.csv).trimmed().isEmpty(); });
    return file;
}

} // namespace evertill
