// One process runs every suite, so that they share one build of the server and one browser.
import "./playground";
import "./explorer";
import "./terms";
import "./measures";
import "./quotes";
import "./price-lists";
import "./keys";
import "./document";
import "./agreement";
import "./owner";
import "./upload";
import "./grid";
import "./editors";
import "./surprises";
import "./unsaved";
import "./changes";
import "./screens";
