#pragma once

#include "models/shop/stock/StockJob.h"
#include "models/shop/stock/StockRecords.h"
#include "models/views/common/BackgroundTask.h"
#include "models/views/common/LineListModel.h"
#include "models/views/common/Question.h"

namespace evertill {

/// The stock work in hand, and what is running low.
class StockController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by BackOffice")
    Q_PROPERTY(Work work READ work WRITE setWork NOTIFY changed)
    Q_PROPERTY(evertill::LineListModel *lines READ lines CONSTANT)
    Q_PROPERTY(evertill::LineListModel *matches READ matches CONSTANT)
    Q_PROPERTY(evertill::LineListModel *low READ low CONSTANT)
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY changed)
    /// See StockPaper.
    Q_PROPERTY(QVariantMap details MEMBER m_details NOTIFY changed)
    Q_PROPERTY(int size MEMBER m_size NOTIFY changed)
    /// See StockJob::unscanned() and shortfallInWords().
    Q_PROPERTY(int unscanned MEMBER m_unscanned NOTIFY changed)
    Q_PROPERTY(QString shortfall MEMBER m_shortfall NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)
    Q_PROPERTY(QString outcome MEMBER m_outcome NOTIFY changed)
    Q_PROPERTY(bool isAttaching READ isAttaching NOTIFY changed)

public:
    /// As StockWork.
    enum Work { Delivery, Count, Adjustment, Dispatch, Arrival, SupplierReturn };
    Q_ENUM(Work)

    StockController(Replica &replica, const ShopProfile &shop, const Staff &staff, Question &question);

    Work work() const { return Work(m_work); }
    void setWork(Work work);
    LineListModel *lines() { return &m_lines; }
    LineListModel *matches() { return &m_matches; }
    LineListModel *low() { return &m_low; }
    void setSearch(const QString &text);

    /// For the "supplier", "reason" or "store": each with its "value" and "label".
    Q_INVOKABLE QVariantList choices(const QString &detail) const;
    Q_INVOKABLE void setDetail(const QString &name, const QString &value);
    Q_INVOKABLE void attach(const QString &path);
    /// Adds one, or what the label says.
    Q_INVOKABLE void scan(const QString &code);
    /// Asks how many of the chosen match to add.
    Q_INVOKABLE void addMatch();
    /// Puts that product in the job, with the quantity that is then asked for.
    Q_INVOKABLE void askAbout(const QString &productId);
    // These three are for the chosen line.
    Q_INVOKABLE void askQuantity();
    Q_INVOKABLE void askCost();
    Q_INVOKABLE void removeLine();
    Q_INVOKABLE void finish();
    Q_INVOKABLE void discard();
    Q_INVOKABLE void takeRestAsExpected();
    // These two begin a job with all that is expected, or go on with it.
    Q_INVOKABLE void takeIn(const QString &transferId);
    Q_INVOKABLE void receiveOrder(const QString &orderId);
    Q_INVOKABLE void dismiss();

    bool isAttaching() const { return m_attaching.isRunning(); }
    void refresh();

signals:
    void changed();
    void scanFailed();

private:
    using Step = std::function<void(Transaction &, StockJob &)>;

    /// Saves a step of the job and shows it, with that product chosen. Throws a Refusal.
    void change(const Step &step, const QString &productId = {});
    /// The same, showing a refusal as the problem. Says whether it was done.
    bool tryChange(const Step &step, const QString &productId = {});
    void askHowMany(const Product &product, bool adds);
    QList<ListLine> jobLines(Transaction &transaction, qsizetype count) const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Question &m_question;
    StockWork m_work = StockWork::Delivery;
    QString m_search;
    QVariantMap m_details;
    int m_size = 0;
    int m_unscanned = 0;
    QString m_shortfall;
    QString m_problem;
    QString m_outcome;
    QStringList m_missed;
    LineListModel m_lines;
    LineListModel m_matches;
    LineListModel m_low;
    BackgroundTask m_attaching;
};

} // namespace evertill
