export { auditPage } from "./audit/audit-page";
export { type ExamineOptions, examine, type Findings } from "./audit/findings";
export { auditSections } from "./audit/sections";
