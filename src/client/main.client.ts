import { startApi } from "./api";
import { startCheckpoints } from "./checkpoints";
import { startCoins } from "./coins";
import { startCourses } from "./courses";
import { startHud } from "./hud";
import { startObstacles } from "./obstacles";
import { startSaves } from "./saves";
import { startSettings } from "./settings";
import { startSounds } from "./sounds";

import { startAnnouncements } from "optional/client/announcements";
import { startCodes } from "optional/client/codes";
import { startCoils } from "optional/client/coils";
import { startDaily } from "optional/client/daily";
import { startFreeSkip } from "optional/client/free-skip";
import { startGhost } from "optional/client/ghost";
import { startGifts } from "optional/client/gifts";
import { startGroup } from "optional/client/group";
import { startInvite } from "optional/client/invite";
import { startLive } from "optional/client/live";
import { startOperator } from "optional/client/operator";
import { startPasses } from "optional/client/passes";
import { startPurchases } from "optional/client/purchases";
import { startRebirth } from "optional/client/rebirth";
import { startShiftLock } from "optional/client/shift-lock";
import { startShop } from "optional/client/shop";
import { startStudioTools } from "optional/client/studio";
import { startTimer } from "optional/client/timer";

// The core. It shows what the server has decided; begin with hud/index.tsx.
startSaves();
startSounds();
startHud();
startCheckpoints();
startCourses();
startCoins();
startObstacles();
startSettings();
startApi();

// To remove an optional feature, delete its line and import here and in the other main, and its folders in src/optional.
startRebirth();
startTimer();
startGhost();
startShop();
startDaily();
startAnnouncements();
startCoils();
startFreeSkip();
startShiftLock();
startPurchases();
startPasses();
startCodes();
startGroup();
startGifts();
startInvite();
startLive();
startOperator();
startStudioTools();
