export { type AuditFindings, type ExamineOptions, examine } from "./audit/findings";
export { auditPage, type PageOptions } from "./audit/page";
export { auditSections } from "./audit/sections";
export { termsPage } from "./terms/page";
export { type TermsOptions, termsSections } from "./terms/sections";
