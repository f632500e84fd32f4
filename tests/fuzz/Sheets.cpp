#include "models/exchange/reading/CsvReader.h"
#include "models/exchange/reading/SheetNumbers.h"
#include "models/exchange/reading/SpreadsheetReader.h"
#include "tests/fuzz/Targets.h"

namespace evertill {

namespace {

/// A file of any kind is refused, or gives sheets within the limit whose cells can be read.
void readSheets(const QByteArray &input)
{
    constexpr qint64 mostText = 100'000;
    // Guessing a code page takes a hundred times as long as all the rest.
    const QString encoding = input.size() % 32 == 0 ? "" : "windows-1252";
    const Result<SheetFile> file = attempt([&] { return readSpreadsheet(input, {encoding, {}, mostText, mostText}); });
    SheetNumbers numbers;
    const auto readNumbers = [&](int, const QStringList &cells) {
        for (const QString &cell : cells) {
            numbers.learnFrom(cell, NumberKind::Stock);
            const Result<QString> number = numbers.plain(cell, NumberKind::Stock);
            Q_ASSERT(number || cell.size() > 4);
        }
        return true;
    };
    for (const SheetText &sheet : file ? file->sheets : QList<SheetText>()) {
        const Result<int> unclosed = attempt([&] { return readCsv(sheet.csv, ',', readNumbers); });
        Q_ASSERT(file->isText || (sheet.csv.size() <= mostText && unclosed.value_or(0) == 0));
    }
}

} // namespace

FuzzTarget sheetTarget()
{
    return {
        readSheets, [] {
            // Records with no container, and then the start of a container.
            const QByteArray xls =
                QByteArray::fromHex("0908040000060500 fc000e00010000000100000003000054 6561"
                                    "85000900000000000000010053 0a000000 0908040000061000"
                                    "fd000a0000000000000000000000 7e020a000000010000004b130000 0a000000");
            return QByteArrayList{
                "```\nname,price\nCaf\xe9,\"1.234,50 EUR\"\nPeg,1.2E+00\n```\n",
                xls,
                QByteArray::fromHex("d0cf11e0a1b11ae1").leftJustified(30, 0)
                    + QByteArray("\x09").leftJustified(2018, 0),
                "<table><tr><td rowspan=2 colspan=2>a&amp;<td x:num=1.5>1.50<tr><td>b<table><td>c</table></table>",
                "<Workbook><Worksheet><Column Index='2' Span='1'/><Row Index='2'><Cell MergeAcross='1'><Data Type='Number'>1</Data></Cell></Row></Worksheet></Workbook>",
                "<?xml version='1.0'?><office:document xmlns:office='o'><table><table-row number-rows-repeated='2'><table-cell number-columns-repeated='2' value-type='float' value='1.5'><p>1,50</p></table-cell></table-row></table></office:document>"};
        }};
}

} // namespace evertill
