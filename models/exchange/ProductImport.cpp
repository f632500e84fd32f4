#include "models/exchange/ProductImport.h"

#include "models/retail/Barcode.h"

namespace evertill {

namespace {

// A group of rows is one transaction here, and one outbox entry that every other till applies in one of its own.
// So it is small enough not to hold up a sale.
constexpr qsizetype productsPerEntry = 100;

using DraftGroup = QList<std::pair<int, ProductDraft>>;

class GroupedImport
{
public:
    GroupedImport(Replica &replica, const Staff &staff, ImportMode mode, const std::function<bool(int)> &proceed)
        : m_replica(replica), m_staff(staff), m_mode(mode), m_proceed(proceed)
    {}

    ImportReport run(const ProductFile &file)
    {
        const Result<> outcome = attempt([&] {
            file.read([&](int row, const ProductDraft &draft) { add(row, draft); },
                      [&](const ImportProblem &problem) { m_report.problems << problem; });
            saveGroup(std::exchange(m_group, {}));
        });
        if (!outcome)
            m_report.stopped = outcome.error();
        std::ranges::stable_sort(m_report.problems, {}, &ImportProblem::row);
        return m_report;
    }

private:
    void add(int row, ProductDraft draft)
    {
        // The editor would find this too, but not in a dry run, whose earlier groups are gone.
        if (!draft.barcode.isEmpty()) {
            const QString spelling = std::ranges::min(barcodeSpellings(draft.barcode.toUpper()));
            if (const int first = m_rowOfBarcode.value(spelling); first != 0) {
                m_report.problems << ImportProblem{
                    row, QObject::tr("Row %1 has the same barcode, %2. The product came in without it.")
                             .arg(QString::number(first), std::exchange(draft.barcode, {}))};
            } else {
                m_rowOfBarcode.insert(spelling, row);
            }
        }

        m_group.emplaceBack(row, std::move(draft));
        if (m_group.size() == productsPerEntry)
            saveGroup(std::exchange(m_group, {}));
    }

    void saveGroup(const DraftGroup &group)
    {
        if (m_proceed && !m_proceed(m_report.imported()))
            refuse(ErrorCode::Cancelled, QObject::tr("The import was stopped. Import the file again to finish it."));
        QList<CatalogueEditor::Outcome> outcomes;
        const Result<> saved = m_replica.write([&](Transaction &transaction) {
            CatalogueEditor::edit(transaction, m_staff, [&](CatalogueEditor &editor) {
                for (const auto &each : group)
                    outcomes << editor.save(each.second);
            });
            // A dry run does all the same work, and rolls it back.
            if (m_mode == ImportMode::DryRun)
                refuse(ErrorCode::Cancelled, {});
        });
        if (!saved && saved.error().code == ErrorCode::TooLarge && group.size() > 1) {
            saveGroup(group.first(group.size() / 2));
            saveGroup(group.sliced(group.size() / 2));
            return;
        }
        if (!saved && saved.error().code != ErrorCode::Cancelled)
            throw Refusal(saved.error());

        using Effect = CatalogueEditor::Outcome::Effect;
        for (qsizetype index = 0; index < outcomes.size(); ++index) {
            const CatalogueEditor::Outcome &outcome = outcomes.at(index);
            m_report.created += outcome.effect == Effect::Created ? 1 : 0;
            m_report.updated += outcome.effect == Effect::Updated ? 1 : 0;
            m_report.unchanged += outcome.effect == Effect::Unchanged ? 1 : 0;
            if (!outcome.barcodeProblem.isEmpty())
                m_report.problems << ImportProblem{group.at(index).first, outcome.barcodeProblem};
        }
    }

    Replica &m_replica;
    const Staff &m_staff;
    ImportMode m_mode;
    const std::function<bool(int)> &m_proceed;
    ImportReport m_report;
    DraftGroup m_group;
    QHash<QString, int> m_rowOfBarcode;
};

} // namespace

QString ImportReport::describe() const
{
    return QObject::tr("%L1 new, %L2 updated, %L3 unchanged.").arg(created).arg(updated).arg(unchanged);
}

ImportReport importProducts(Replica &replica, const Staff &staff, const ProductFile &file, ImportMode mode,
                            const std::function<bool(int)> &proceed)
{
    return GroupedImport(replica, staff, mode, proceed).run(file);
}

} // namespace evertill
