#include "models/exchange/reading/workbooks/XmlTokens.h"

#include "models/exchange/reading/workbooks/WorkbookRefusals.h"
#include "sync/protocol/Limits.h"

#include <QObject>

namespace evertill {

void readXml(const std::function<QByteArray()> &nextPiece, const XmlVisitor &visit)
{
    // No workbook nests deeper or has a longer tag, and the parser would hold all of either.
    constexpr int deepest = 64;
    constexpr qint64 longestToken = 2 * limits::mebibyte;
    QXmlStreamReader xml;
    int depth = 0;
    qint64 sinceToken = 0;
    for (bool hasBegun = false; !hasBegun || depth > 0;) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::Invalid) {
            const QByteArray piece = nextPiece();
            if (xml.error() != QXmlStreamReader::PrematureEndOfDocumentError || piece.isEmpty()
                || (sinceToken += piece.size()) > longestToken)
                refuseDamagedWorkbook(xml.errorString());
            xml.addData(piece);
            continue;
        }
        sinceToken = 0;
        hasBegun = hasBegun || xml.isStartElement();
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        if (token == QXmlStreamReader::DTD || depth > deepest)
            refuseDamagedWorkbook(QObject::tr("%1 is not as a spreadsheet writes it").arg("XML"));
        visit(xml);
    }
}

void readXml(const QByteArray &whole, const XmlVisitor &visit)
{
    constexpr qsizetype pieceSize = 65'536;
    qsizetype from = 0;
    readXml([&] { return whole.mid(std::exchange(from, from + pieceSize), pieceSize); }, visit);
}

QString attribute(const QXmlStreamReader &xml, const char *name)
{
    const QXmlStreamAttributes all = xml.attributes();
    const auto found =
        std::ranges::find_if(all, [&](const QXmlStreamAttribute &each) { return each.name() == QLatin1String(name); });
    return found == all.end() ? QString() : found->value().toString();
}

} // namespace evertill
