#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/Staff.h"
#include "models/views/pricing/GoodsPicker.h"

#include <QTimer>
#include <QVariantMap>

namespace evertill {

/// The form for one promotion, and what it would do to a sample basket.
class OfferEditor : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by OffersController")
    /// What a new one can start from, each with a "name" and what it is "for".
    Q_PROPERTY(QVariantList templates READ templates CONSTANT)
    /// The texts that it opened with, by their column. "amount" is the price or what comes off.
    Q_PROPERTY(QVariantMap form READ form NOTIFY loaded)
    Q_PROPERTY(QList<QString> weekdays READ weekdays NOTIFY loaded)
    /// Empty in a shop that has one.
    Q_PROPERTY(QList<QString> stores READ stores NOTIFY loaded)
    Q_PROPERTY(QString dayHint READ dayHint NOTIFY loaded)
    /// For each group its "count", as typed, and its "goods" in words. None for an offer on the basket.
    Q_PROPERTY(QVariantList groups READ groups NOTIFY regrouped)
    Q_PROPERTY(Benefit benefit MEMBER m_benefit WRITE setBenefit NOTIFY regrouped)
    Q_PROPERTY(evertill::GoodsPicker *picker READ picker CONSTANT)
    /// The offer in words, or what keeps it from making sense.
    Q_PROPERTY(QString summary MEMBER m_summary NOTIFY tried)
    Q_PROPERTY(QString sample MEMBER m_sampleLines NOTIFY tried)
    Q_PROPERTY(QString outcome MEMBER m_outcome NOTIFY tried)
    Q_PROPERTY(QString warnings MEMBER m_warnings NOTIFY tried)

public:
    enum Benefit { PercentOff, AmountOff, Price };
    Q_ENUM(Benefit)

    OfferEditor(Replica &replica, const ShopProfile &shop, const Staff &staff);

    static QVariantList templates();
    QVariantMap form() const { return m_typed; }
    QStringList weekdays() const;
    QStringList stores() const;
    QString dayHint() const;
    QVariantList groups() const;
    void setBenefit(Benefit benefit);
    GoodsPicker *picker() { return &m_picker; }

    void load(const Promotion &promotion);
    Q_INVOKABLE void loadTemplate(int index);
    Q_INVOKABLE void set(const QString &column, const QString &text);
    Q_INVOKABLE void setCount(int group, const QString &text);
    Q_INVOKABLE void addGroup();
    Q_INVOKABLE void removeGroup(int group);
    // These two open the picker.
    Q_INVOKABLE void pickGoods(int group);
    Q_INVOKABLE void pickSample();
    /// Gives the problem, if there is one.
    Q_INVOKABLE QString save();

signals:
    void loaded();
    void regrouped();
    void tried();
    void saved(const QString &id);

private:
    struct TypedGroup
    {
        DealGroup goods;
        QString count;
    };

    QDate today() const { return m_shop.localTime(m_replica.environment().clock.now()).date(); }
    /// Throws a Refusal.
    Promotion edited() const;
    void regroup();
    void tryIt();

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Promotion m_shown;
    QVariantMap m_typed;
    QList<TypedGroup> m_groups;
    Benefit m_benefit = PercentOff;
    /// It began as a coupon.
    bool m_needsCode = false;
    QList<ListLine> m_stores;
    GoodsPicker m_picker;
    /// Until a manager changes it, it follows the offer.
    QStringList m_sample;
    bool m_isOwnSample = false;
    QTimer m_pause;
    QString m_summary;
    QString m_sampleLines;
    QString m_outcome;
    QString m_warnings;
};

} // namespace evertill
