#include "sync/server/backup/DumpScript.h"

#include <QRegularExpression>

namespace evertill {

namespace {

bool beginsCopiedRows(QByteArrayView line)
{
    return line.startsWith("COPY ") && line.endsWith(" FROM stdin;\n");
}

bool endsCopiedRows(QByteArrayView line)
{
    return line == QByteArrayView("\\.\n");
}

/// Line breaks and the like become spaces, since the text is only shown.
QString copiedText(const QByteArray &field)
{
    QByteArray text;
    for (qsizetype place = 0; place < field.size(); ++place) {
        if (field[place] == '\\' && place + 1 < field.size())
            text += field[++place] == '\\' ? '\\' : ' ';
        else
            text += field[place];
    }
    return QString::fromUtf8(text);
}

} // namespace

void ScriptTally::take(QByteArrayView line)
{
    if (!m_isInRows) {
        m_isInRows = beginsCopiedRows(line);
        if (!m_isInRows)
            return;
        static const QRegularExpression copy(R"(^COPY (.+)\.([^.]+) \((.*)\) FROM)");
        const QRegularExpressionMatch names = copy.match(QString::fromUtf8(line).remove(u'"'));
        m_table = m_schemaName.isEmpty() || names.captured(1) == m_schemaName ? names.captured(2) : QString();
        m_columns = names.captured(3).split(", ");
        m_rows = 0;
    } else if (endsCopiedRows(line)) {
        m_isInRows = false;
        if (!m_table.isEmpty())
            m_contents.rows[m_table] += m_rows;
    } else {
        ++m_rows;
        if (m_table == u"tenants" && m_columns.contains("tenant_id")) {
            const QMap<QString, QString> tenant = fieldsOf(line);
            m_contents.tenants.insert(tenant.value("tenant_id"), tenant.value("name"));
        } else if (m_table == u"server_format") {
            m_format = fieldsOf(line);
        }
    }
}

QMap<QString, QString> ScriptTally::fieldsOf(QByteArrayView line) const
{
    const QByteArrayList values = line.chopped(1).toByteArray().split('\t');
    QMap<QString, QString> fields;
    for (qsizetype place = 0; place < m_columns.size(); ++place)
        fields.insert(m_columns[place], copiedText(values.value(place)));
    return fields;
}

QByteArrayView ScriptFitter::fit(QByteArrayView line)
{
    if (m_isInRows) {
        m_isInRows = !endsCopiedRows(line);
        return line;
    }
    m_isInRows = beginsCopiedRows(line);
    m_isInPreamble = m_isInPreamble && !line.startsWith("CREATE ");
    if (m_isInPreamble && line.startsWith("SET ") && !m_settings.contains(line.toByteArray().split(' ').at(1)))
        return {};
    if (line.startsWith("CREATE POLICY operator ON ")) {
        static const QRegularExpression account(" TO .+? USING ");
        m_changed = QString::fromUtf8(line).replace(account, " TO CURRENT_USER USING ").toUtf8();
        return m_changed;
    }
    return line;
}

} // namespace evertill
