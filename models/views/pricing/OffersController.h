#pragma once

#include "models/shop/pricing/Promotions.h"
#include "models/views/pricing/OfferEditor.h"

namespace evertill {

/// The back office's list of promotions.
class OffersController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(evertill::LineListModel *lines READ lines CONSTANT)
    Q_PROPERTY(evertill::OfferEditor *editor READ editor CONSTANT)
    // Of the chosen one.
    Q_PROPERTY(QString details MEMBER m_details NOTIFY changed)
    Q_PROPERTY(QString warnings MEMBER m_warnings NOTIFY changed)
    Q_PROPERTY(bool isUsable READ isUsable NOTIFY changed)
    Q_PROPERTY(bool isPaused READ isPaused NOTIFY changed)

public:
    OffersController(Replica &replica, const ShopProfile &shop, const Staff &staff);

    LineListModel *lines() { return &m_lines; }
    OfferEditor *editor() { return &m_editor; }
    bool isUsable() const { return !m_chosen.promotion.id.isEmpty() && m_chosen.problem.isEmpty(); }
    bool isPaused() const { return m_chosen.promotion.isPaused; }

    Q_INVOKABLE void editChosen() { m_editor.load(m_chosen.promotion); }
    Q_INVOKABLE void setPaused(bool isPaused);
    Q_INVOKABLE void remove();

signals:
    void changed();

private:
    void describeChosen();
    void act(const std::function<void()> &work);

    Replica &m_replica;
    const Staff &m_staff;
    LineListModel m_lines;
    OfferEditor m_editor;
    StoredPromotion m_chosen;
    QString m_details;
    QString m_warnings;
};

} // namespace evertill
