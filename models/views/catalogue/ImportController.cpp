#include "models/views/catalogue/ImportController.h"

#include "models/views/common/Paths.h"

#include <QFileInfo>

namespace evertill {

ImportController::ImportController(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : m_shop(shop), m_staff(staff), m_columns(replica, [this](Transaction &, qsizetype) { return columnLines(); }),
      m_rows(replica, [this](Transaction &, qsizetype) { return rowLines(); }),
      m_problems(
          replica,
          [this](Transaction &, qsizetype count) {
              QList<ListLine> lines;
              for (const ImportProblem &problem : m_reading.report.problems.mid(0, count))
                  lines << ListLine{QString::number(lines.size()), tr("Row %1").arg(problem.row), problem.message};
              return lines;
          }),
      m_work(replica)
{}

void ImportController::setOfCustomers(bool wanted)
{
    if (m_work.running() || (wanted == ofCustomers() && m_stage != Imported))
        return;
    m_options.kind = wanted ? ImportKind::Customers : ImportKind::Products;
    startOver();
}

QStringList ImportController::fields() const
{
    QStringList labels;
    for (const ImportField field : fieldsOf(m_options.kind))
        labels << fieldLabel(field);
    return labels;
}

QVariantMap ImportController::overview() const
{
    const ImportReport &report = m_reading.report;
    const ImportFile *file = m_reading.file ? &*m_reading.file : nullptr;
    const QString format = file ? file->plan().format().name : QString();
    const QStringList locations = file ? file->plan().locations() : QStringList();
    const QStringList sheets = file ? file->sheets() : QStringList();
    return {{"fileName", QFileInfo(m_path).fileName()},
            {"format", format.isEmpty() ? QString() : tr("Read as an export of %1.").arg(format)},
            {"summary", file && !m_work.running() ? report.describe() : QString()},
            {"notes", report.notes.join("\n\n")},
            {"toImport", report.stopped ? 0 : report.created + report.updated},
            {"problems", report.problems.size() + report.moreProblems},
            {"locations", locations},
            {"location", file ? locations.indexOf(file->plan().location()) : 0},
            {"sheets", sheets},
            {"sheet", file ? sheets.indexOf(file->sheet()) : 0}};
}

QList<ListLine> ImportController::columnLines() const
{
    QList<ListLine> lines;
    for (int column = 0; m_reading.file && column < m_reading.file->header().size(); ++column) {
        const ImportFile &file = *m_reading.file;
        const QString &heading = file.header().at(column);
        lines << ListLine{QString::number(column), heading.isEmpty() ? tr("Column %1").arg(column + 1) : heading,
                          file.samples().at(column),
                          fieldLabel(m_options.columns.value(column, file.plan().fieldAt(column)))};
    }
    return lines;
}

QList<ListLine> ImportController::rowLines() const
{
    const MoneyFormat format = m_shop.format();
    QList<ListLine> lines;
    for (const ImportedRow &row : m_reading.report.samples) {
        const QString price = row.price.isString() ? format.price(UnitPrice::fromStored(row.price.toString()))
                              : row.price.isNull() ? tr("Ask price")
                                                   : QString();
        lines << ListLine{
            QString::number(row.row), row.name,
            dotted({row.effect == ImportedRow::Effect::Created ? tr("New") : tr("Updated"), row.detail, row.category,
                    row.stock ? tr("%1 in stock").arg(format.quantity(*row.stock)) : QString()}),
            price};
    }
    return lines;
}

void ImportController::preview(const QString &path)
{
    if (m_work.running())
        return;
    m_path = Paths::resolved(path);
    m_options = importOptionsFor(m_shop, m_options.kind);
    run(ImportMode::DryRun);
}

void ImportController::setField(int column, int field)
{
    const ImportField chosen = fieldsOf(m_options.kind).value(field);
    if (!takesSeveral(chosen) && chosen != ImportField::None)
        m_options.columns.removeIf([&](const auto &other) { return other.value() == chosen; });
    m_options.columns.insert(column, chosen);
    m_columns.refresh();
    run(ImportMode::DryRun);
}

void ImportController::setLocation(int index)
{
    m_options.location = overview().value("locations").toStringList().value(index);
    run(ImportMode::DryRun);
}

void ImportController::setSheet(int index)
{
    m_options = importOptionsFor(m_shop, m_options.kind);
    m_options.sheet = overview().value("sheets").toStringList().value(index);
    run(ImportMode::DryRun);
}

void ImportController::start()
{
    if (m_stage == Previewing && !m_work.running())
        run(ImportMode::Save);
}

void ImportController::startOver()
{
    if (m_work.running())
        return;
    m_stage = Choosing;
    m_reading = {};
    m_work.clear();
    show();
}

void ImportController::run(ImportMode mode)
{
    m_isOutdated = m_work.running();
    if (m_isOutdated) {
        m_work.cancel();
        return;
    }
    // What is imported is what was previewed, even if the file has changed since.
    const auto reading = std::make_shared<Reading>(Reading{mode == ImportMode::Save ? m_reading.file : std::nullopt});
    m_work.start(
        [reading, mode, path = m_path, options = m_options, staff = m_staff](const BackgroundTask::Tools &tools,
                                                                             const SlowWork::Progress &progress) {
            if (!reading->file)
                reading->file = must(ImportFile::open(path, options));
            reading->report = importFile(tools.replica, staff, *reading->file, mode,
                                         [&](int done) { return progress(done, reading->file->rowCount()); });
            if (const auto &stopped = reading->report.stopped)
                throw Refusal(mode == ImportMode::DryRun && stopped->code == ErrorCode::Cancelled
                                  ? Error{stopped->code, tr("The preview was stopped. Nothing was saved.")}
                                  : *stopped);
            return QString();
        },
        [this, reading, mode] {
            if (m_isOutdated) {
                run(ImportMode::DryRun);
                return;
            }
            m_reading = *reading;
            m_stage = mode == ImportMode::Save ? Imported : m_reading.file ? Previewing : Choosing;
            show();
        });
    if (mode == ImportMode::Save)
        m_stage = Importing;
    emit changed();
}

void ImportController::show()
{
    m_columns.refresh();
    m_rows.reloadAt({});
    m_problems.reloadAt({});
    emit changed();
}

} // namespace evertill
