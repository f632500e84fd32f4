#pragma once

#include "tests/support/TestTill.h"

#include <QElapsedTimer>

namespace evertill {

/// What one run of the benchmark was asked for.
struct Bench
{
    /// Of each work's usual size.
    double scale = 1;
    /// The folder of the peers. Empty for none.
    QString baselines;
    /// For what is slow to prepare, and for the peers' builds.
    QString cache;
    std::chrono::seconds fleetTime{300};
    bool fleetUsesTls = true;
    /// Promotions, points and sharing; see useFeatures().
    bool usesFeatures = true;

    int scaled(int usual) const { return std::max(1, qRound(usual * scale)); }
};

void benchBacklog(const Bench &bench);
void benchJoin(const Bench &bench);
void benchImport(const Bench &bench);
void benchWire(const Bench &bench);
void benchSale(const Bench &bench);
void benchOffers(const Bench &bench);
void benchBalances(const Bench &bench);
void benchSharing(const Bench &bench);
void benchCounter(const Bench &bench);
void benchProducts(const Bench &bench);
void benchLaunch(const Bench &bench);
void benchIdle(const Bench &bench);
void benchReports(const Bench &bench);
void benchFleet(const Bench &bench);

} // namespace evertill
