#pragma once

#include "models/exchange/reading/workbooks/XmlTokens.h"

#include <memory>

struct zip;

namespace evertill {

/// The XML files in a workbook. Its calls throw a Refusal.
class ZipArchive
{
public:
    /// `bytes` must outlive it. Refuses one that says it unpacks to more than `mostUnpacked`, and reads no more than
    /// that.
    ZipArchive(const QByteArray &bytes, qint64 mostUnpacked);

    bool has(const QString &name) const;
    /// Calls `visit` at each token, without holding the whole file.
    void read(const QString &name, const XmlVisitor &visit);

private:
    void spend(qint64 bytes);

    std::shared_ptr<zip> m_archive;
    qint64 m_mostUnpacked;
    qint64 m_unpacked = 0;
};

} // namespace evertill
