// These report, and hold nothing against a limit.
import "./bench-grid";
import "./bench-desk";
