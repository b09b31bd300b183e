import { startSecrets } from "./settings/secrets";

// Before all that may fail or wait, so that no player ever gets a secret setting.
startSecrets();

import { startPurchases } from "optional/server/purchases";

// Purchases come next, so that a start-up that fails below uses up no receipt.
startPurchases();

import { config } from "shared/config";
import { assertValidConfig } from "shared/config-rules";
import { startApi } from "./api";
import { startCheckpoints } from "./checkpoints";
import { startCoins } from "./coins";
import { startCourse } from "./course";
import { startLobby } from "./lobby";
import { startObstacles } from "./obstacles";
import { startCollisions } from "./players/collisions";
import { startSaves } from "./saves";
import { startSettings } from "./settings";
import { startSpawning } from "./spawning";

import { startAnalytics } from "optional/server/analytics";
import { startAnnouncements } from "optional/server/announcements";
import { startBadges } from "optional/server/badges";
import { startBoards } from "optional/server/boards";
import { startCodes } from "optional/server/codes";
import { startCoils } from "optional/server/coils";
import { startDaily } from "optional/server/daily";
import { startFreeSkip } from "optional/server/free-skip";
import { startGhost } from "optional/server/ghost";
import { startGifts } from "optional/server/gifts";
import { startGroup } from "optional/server/group";
import { startImports } from "optional/server/imports";
import { startLive } from "optional/server/live";
import { startOperator } from "optional/server/operator";
import { startPasses } from "optional/server/passes";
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
startLobby();
startCoins();
startObstacles();
startSettings();
startApi();

// To remove an optional feature, delete its line and import here and in the other main, and its folders in src/optional.
startRebirth();
startTimer();
startGhost();
startBoards();
startShop();
startDaily();
startAnnouncements();
startCoils();
startFreeSkip();
startPasses();
startCodes();
startGroup();
startGifts();
startBadges();
startAnalytics();
startLive();
startImports();
startOperator();
startStudioTools();
