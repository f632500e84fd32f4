#include "models/views/catalogue/ImportController.h"

#include "models/exchange/ImportMemory.h"
#include "models/exchange/TaxCells.h"
#include "models/views/common/Paths.h"
#include "models/views/common/Problem.h"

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

void ImportController::setKind(Kind wanted)
{
    if (m_work.running() || (wanted == kind() && m_stage != Imported))
        return;
    m_options.kind = ImportKind(wanted);
    startOver();
}

QStringList ImportController::fields() const
{
    QStringList labels;
    for (const ImportField field : fieldsOf(m_options.kind))
        labels << fieldLabel(field);
    return labels;
}

QString ImportController::fileName() const
{
    return QFileInfo(m_path).fileName();
}

QString ImportController::format() const
{
    const QString name = m_reading.file ? m_reading.file->plan().format().name : QString();
    return name.isEmpty() ? QString() : tr("Read as an export of %1.").arg(name);
}

QString ImportController::summary() const
{
    return m_reading.file && !m_work.running() ? m_reading.report.describe() : QString();
}

int ImportController::toImport() const
{
    const ImportReport &report = m_reading.report;
    return report.stopped ? 0 : report.created + report.updated;
}

QStringList ImportController::shopTaxes() const
{
    QStringList labels;
    for (const Tax &tax : m_reading.shopTaxes)
        labels << tax.name + u' ' + m_shop.format().percent(tax.rate);
    return labels;
}

QStringList ImportController::rowFilters() const
{
    const ImportReport &report = m_reading.report;
    if (report.updated == 0)
        return {};
    QStringList labels{tr("New and updated: %L1").arg(report.created + report.updated),
                       tr("Only the new: %L1").arg(report.created), tr("Only the updated: %L1").arg(report.updated)};
    return report.renamed == 0 ? labels : labels << tr("Only the renamed: %L1").arg(report.renamed);
}

void ImportController::setRowFilter(int filter)
{
    m_rowFilter = filter;
    show();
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
    const MoneyFormat money = m_shop.format();
    QList<ListLine> lines;
    for (const ImportedRow &row : m_reading.report.samples) {
        const bool isNew = row.effect == ImportedRow::Effect::Created;
        if (!QList{true, isNew, !isNew, !row.formerName.isEmpty()}.value(m_rowFilter))
            continue;
        const QString price = row.price.isString() ? money.price(UnitPrice::fromStored(row.price.toString()))
                              : row.price.isNull() ? tr("Ask price")
                                                   : QString();
        lines << ListLine{QString::number(row.row), row.name,
                          dotted({isNew                      ? tr("New")
                                  : row.formerName.isEmpty() ? tr("Updated")
                                                             : tr("Was \"%1\"").arg(row.formerName.left(40)),
                                  row.tax, row.detail, row.category,
                                  row.stock ? tr("%1 in stock").arg(money.quantity(*row.stock)) : QString()}),
                          row.formerPrice ? money.price(*row.formerPrice) + " → " + price : price};
    }
    return lines;
}

void ImportController::preview(const QString &path)
{
    if (m_work.running())
        return;
    m_path = Paths::resolved(path);
    m_options = importOptionsFor(m_shop, m_options.kind);
    m_choices = {};
    m_taxAnswer.clear();
    m_rowFilter = AllRows;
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
    m_options.location = locations().value(index);
    run(ImportMode::DryRun);
}

void ImportController::setSheet(int index)
{
    m_options = importOptionsFor(m_shop, m_options.kind);
    m_options.sheet = sheets().value(index);
    run(ImportMode::DryRun);
}

void ImportController::setHasHeader(bool hasOne)
{
    m_options.hasHeader = hasOne;
    run(ImportMode::DryRun);
}

void ImportController::setKeepsBoth(bool wanted)
{
    m_choices.keepsBoth = wanted;
    run(ImportMode::DryRun);
}

void ImportController::chooseTax(int index)
{
    if (const Tax tax = m_reading.shopTaxes.value(index); !tax.id.isEmpty())
        takeTaxes({{tax.rate, tax.name}});
}

QString ImportController::typeTax(const QString &text)
{
    return problemOf([&] {
        const QList<DraftTax> taxes = typedTaxes(text);
        if (!std::ranges::all_of(taxes, [](const DraftTax &tax) { return tax.rate.has_value(); }))
            refuse(ErrorCode::Invalid, QObject::tr("Type a rate, such as 20%."));
        takeTaxes(taxes);
    });
}

void ImportController::takeTaxes(const QList<DraftTax> &taxes)
{
    QStringList words;
    for (const DraftTax &tax : taxes)
        words << (tax.name + u' ' + m_shop.format().percent(tax.rate.value_or(Percent()))).trimmed();
    m_choices.taxes = taxes;
    m_taxAnswer =
        tr("For products with no tax in the file: %1").arg(words.isEmpty() ? QObject::tr("No tax") : words.join(" + "));
    run(ImportMode::DryRun);
}

void ImportController::start()
{
    if (m_stage == Previewing && !m_work.running() && taxQuestion().isEmpty())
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
        [reading, mode, path = m_path, options = m_options, choices = m_choices,
         staff = m_staff](const BackgroundTask::Tools &tools, const SlowWork::Progress &progress) {
            const ImportOptions informed = must(tools.replica.read([&](Transaction &transaction) {
                reading->shopTaxes = Catalogue(transaction).taxes();
                return withEarlierImports(transaction, options);
            }));
            if (!reading->file)
                reading->file = must(ImportFile::open(path, informed));
            reading->report = importFile(
                tools.replica, staff, *reading->file, mode,
                [&](int done) { return progress(done, reading->file->rowCount()); }, choices);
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
            m_rowFilter = m_rowFilter < rowFilters().size() ? m_rowFilter : AllRows;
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
