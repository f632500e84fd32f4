#include "tests/window/Catalogues.h"

#include "tests/support/Testing.h"

#include <QXmlStreamReader>

namespace evertill {

QList<Translation> readCatalogue(const QString &language)
{
    QXmlStreamReader xml(readFile(":/evertill_" + language + ".ts"));
    QList<Translation> translations;
    QString context;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"name")
            context = xml.readElementText();
        else if (xml.name() == u"source")
            translations << Translation{context, xml.readElementText()};
        else if (xml.name() == u"comment")
            translations.last().comment = xml.readElementText();
        else if (xml.name() == u"translation")
            translations.last().text = xml.readElementText();
    }
    return translations;
}

} // namespace evertill
