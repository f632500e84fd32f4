#include "models/exchange/reading/workbooks/ZipArchive.h"

#include "models/exchange/reading/workbooks/WorkbookRefusals.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Result.h"

#include <QObject>

#include <zip.h>

namespace evertill {

ZipArchive::ZipArchive(const QByteArray &bytes, qint64 mostUnpacked) : m_mostUnpacked(mostUnpacked)
{
    zip_source_t *source = zip_source_buffer_create(bytes.constData(), zip_uint64_t(bytes.size()), 0, nullptr);
    zip *opened = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (!opened) {
        zip_source_free(source);
        refuseShortWorkbook();
    }
    m_archive.reset(opened, zip_discard);
    for (zip_int64_t index = 0; index < zip_get_num_entries(opened, 0); ++index) {
        if (zip_stat_t entry; zip_stat_index(opened, zip_uint64_t(index), 0, &entry) == 0)
            spend(qint64(std::min<zip_uint64_t>(entry.size, mostUnpacked + 1)));
    }
    m_unpacked = 0;
}

void ZipArchive::spend(qint64 bytes)
{
    if ((m_unpacked += bytes) > m_mostUnpacked)
        refuse(ErrorCode::TooLarge, QObject::tr("The workbook unpacks to more than %1 MB. Split it, or save it as CSV.")
                                        .arg(m_mostUnpacked / limits::mebibyte));
}

bool ZipArchive::has(const QString &name) const
{
    return zip_name_locate(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

void ZipArchive::read(const QString &name, const XmlVisitor &visit)
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
    if (!file)
        refuseDamagedWorkbook(QObject::tr("it lacks %1").arg(name.left(60)));
    const auto nextPiece = [&] {
        QByteArray piece(65'536, Qt::Uninitialized);
        piece.resize(std::max<zip_int64_t>(0, zip_fread(file.get(), piece.data(), zip_uint64_t(piece.size()))));
        spend(piece.size());
        return piece;
    };
    readXml(nextPiece, visit);
}

} // namespace evertill
