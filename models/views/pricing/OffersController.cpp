#include "models/views/pricing/OffersController.h"

#include "models/shop/pricing/OfferTrial.h"
#include "models/shop/pricing/OfferWords.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {

QList<ListLine> linesOfOffers(Transaction &transaction)
{
    const OfferWords words(transaction);
    QList<ListLine> lines;
    for (const auto &[offer, problem] : storedPromotions(transaction))
        lines << (problem.isEmpty()
                      ? ListLine{offer.id, offer.name,
                                 dotted({offer.code, offer.customerGroup, offer.hours(), words.benefit(offer)}),
                                 words.state(offer)}
                      : ListLine{offer.id, offer.name, problem, QObject::tr("Left out")});
    return lines;
}

} // namespace

OffersController::OffersController(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : m_replica(replica), m_staff(staff),
      m_lines(replica, [](Transaction &transaction, qsizetype) { return linesOfOffers(transaction); }),
      m_editor(replica, shop, staff)
{
    watchTables(replica, &m_lines, {"promotions", "products", "categories"});
    connect(&m_lines, &LineListModel::chosen, this, &OffersController::describeChosen);
    connect(&m_editor, &OfferEditor::saved, &m_lines, &LineListModel::reloadAt);
}

void OffersController::describeChosen()
{
    m_chosen = {};
    m_details.clear();
    m_warnings.clear();
    if (m_lines.isShowing())
        act([&] {
            must(m_replica.read([&](Transaction &transaction) {
                for (const StoredPromotion &each : storedPromotions(transaction))
                    m_chosen = each.promotion.id == m_lines.chosenKey() ? each : m_chosen;
                if (!m_chosen.problem.isEmpty())
                    m_warnings = tr("This till leaves it out.") + u' ' + m_chosen.problem;
                if (!isUsable())
                    return;
                const Promotion &offer = m_chosen.promotion;
                const OfferWords words(transaction);
                m_details = QString(words.benefit(offer) + u'\n' + words.limits(offer)).trimmed();
                if (offer.isPaused || words.state(offer).isEmpty())
                    m_warnings = warningsAbout(transaction, offer, sampleFor(transaction, offer)).join(u'\n');
            }));
        });
}

void OffersController::act(const std::function<void()> &work)
{
    if (const QString problem = problemOf(work); !problem.isEmpty())
        m_warnings = problem;
    emit changed();
}

void OffersController::setPaused(bool isPaused)
{
    Promotion edited = m_chosen.promotion;
    edited.isPaused = isPaused;
    act([&] { must(savePromotion(m_replica, m_staff, m_chosen.promotion, edited)); });
}

void OffersController::remove()
{
    act([&] { must(deletePromotion(m_replica, m_staff, m_chosen.promotion.id)); });
}

} // namespace evertill
