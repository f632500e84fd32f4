#pragma once

#include "models/shop/catalogue/Scanning.h"
#include "models/views/scales/Weigher.h"
#include "models/views/selling/ModifierPicker.h"
#include "models/views/selling/OtherLines.h"
#include "models/views/selling/SaleController.h"

namespace evertill {

/// The ways in which goods get into the basket: by scan, search and tile.
class ItemEntry : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// The scans that were not added. It stays until someone dismisses it.
    Q_PROPERTY(QString missed READ missed NOTIFY changed)
    /// The latest of those that no product has.
    Q_PROPERTY(QString unknownCode READ unknownCode NOTIFY changed)
    /// Whoever is signed in may make a product of that.
    Q_PROPERTY(bool canAddProduct READ canAddProduct NOTIFY changed)
    Q_PROPERTY(evertill::ModifierPicker *modifiers READ modifiers CONSTANT)
    Q_PROPERTY(evertill::OtherLines *others READ others CONSTANT)
    Q_PROPERTY(evertill::Weigher *weigher READ weigher CONSTANT)
    /// The owner lets a manager's PIN add a product or change a price here.
    Q_PROPERTY(bool pinIsEnough MEMBER m_pinIsEnough NOTIFY changed)

public:
    ItemEntry(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale, Question &question,
              Approval &approval, LiveScale &scale);

    QString missed() const;
    QString unknownCode() const;
    bool canAddProduct() const { return latestUnknown() && (m_staff.isManager() || m_pinIsEnough); }
    ModifierPicker *modifiers() { return &m_modifiers; }
    OtherLines *others() { return &m_others; }
    Weigher *weigher() { return &m_weigher; }

    /// How many the next scan, tile or Enter rings.
    void setTimes(qint64 times) { m_times = times; }
    bool isCoupon(const QString &code) const;
    /// Works in any phase, and also takes a receipt's own barcode.
    void scan(const QString &code);
    /// Enter in the search field: adds the product with that code, or else the first that the search shows.
    Q_INVOKABLE bool addBestMatch(const QString &typed);
    Q_INVOKABLE void addProduct(const QString &productId);
    Q_INVOKABLE void dismissMissed();
    /// Offers that line's modifiers again, if its product has any.
    Q_INVOKABLE void changeModifiers(int row);
    Q_INVOKABLE bool hasModifiers(int row) const { return !setsOfLine(row).isEmpty(); }
    /// Of the product itself, on every till.
    Q_INVOKABLE void askProductPrice(const QString &productId);

    /// The shop's taxes, each with "id", "label" and whether it is "usual".
    Q_INVOKABLE QVariantList taxChoices();
    /// Makes a product of a missed code, and puts as many in the basket as were scanned. Gives the problem, if there is
    /// one.
    Q_INVOKABLE QString addUnknown(const QString &code, const QString &name, const QString &price,
                                   const QStringList &taxIds, bool isWeighed);

signals:
    void changed();
    /// Comes before the scanned item is added, which may ask a question.
    void scanned();
    /// The number that was typed has been used.
    void multiplied();
    void scanFailed();
    void receiptScanned(const QString &number);

private:
    struct Miss
    {
        QString code;
        Error reason;
        qint64 times = 1;
    };

    void addMissedAgain();
    void addScanned(const QString &code, qint64 times = 1);
    void add(ScannedItem item, qint64 times, std::optional<UnitPrice> price = std::nullopt);
    void addOnceModified(const BasketLine &line);
    QList<ModifierSet> setsOfLine(int row) const;
    const Miss *latestUnknown() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    SaleController &m_sale;
    Question &m_question;
    Approval &m_approval;
    qint64 m_times = 1;
    ModifierPicker m_modifiers;
    OtherLines m_others;
    Weigher m_weigher;
    QList<Miss> m_missed;
    bool m_pinIsEnough = false;
};

} // namespace evertill
