import { takeReceipts, startPurchases } from "optional/server/purchases";
takeReceipts(); // Long before startPurchases, so that a start-up that fails below uses up no receipt.

import { config } from "shared/config";
import { assertValidConfig } from "shared/config-rules";
import { startApi } from "./api";
import { startCheckpoints } from "./checkpoints";
import { startCoins } from "./coins";
import { startCourse } from "./course";
import { startObstacles } from "./obstacles";
import { startCollisions } from "./players/collisions";
import { startSaves } from "./saves";
import { startSettings } from "./settings";
import { startSpawning } from "./spawning";

import { startAnalytics } from "optional/server/analytics";
import { startAnnouncements } from "optional/server/announcements";
import { startBadges } from "optional/server/badges";
import { startBoards } from "optional/server/boards";
import { startCoils } from "optional/server/coils";
import { startDaily } from "optional/server/daily";
import { startFreeSkip } from "optional/server/free-skip";
import { startGhost } from "optional/server/ghost";
import { startImports } from "optional/server/imports";
import { startOperator } from "optional/server/operator";
import { startRebirth } from "optional/server/rebirth";
import { startShop } from "optional/server/shop";
import { startStudioTools } from "optional/server/studio";
import { startTimer } from "optional/server/timer";

assertValidConfig(config);

// The core. To begin reading, follow a touch from checkpoints/pad-touches.ts.
startSaves();
startCollisions();
startCourse();
startCheckpoints();
startSpawning();
startCoins();
startObstacles();
startSettings();
startApi();

// The optional features start in any order. To remove one, delete its folders in src/optional,
// and every line that names its start function, here and in the other main.
startRebirth();
startTimer();
startGhost();
startBoards();
startShop();
startDaily();
startAnnouncements();
startCoils();
startFreeSkip();
startPurchases();
startBadges();
startAnalytics();
startImports();
startOperator();
startStudioTools();
