#pragma once

#include <QXmlStreamReader>

#include <functional>

namespace evertill {

using XmlVisitor = std::function<void(const QXmlStreamReader &)>;

/// Calls `visit` at each token of a workbook's XML, without holding all of it. `nextPiece` gives nothing at the end.
/// Throws a Refusal for XML that is broken, or that no spreadsheet writes.
void readXml(const std::function<QByteArray()> &nextPiece, const XmlVisitor &visit);
void readXml(const QByteArray &whole, const XmlVisitor &visit);

// These take no notice of namespaces.
inline bool opens(const QXmlStreamReader &xml, QStringView name)
{
    return xml.isStartElement() && xml.name() == name;
}
inline bool closes(const QXmlStreamReader &xml, QStringView name)
{
    return xml.isEndElement() && xml.name() == name;
}
QString attribute(const QXmlStreamReader &xml, const char *name);

} // namespace evertill
