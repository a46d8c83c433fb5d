ALTER TABLE "notes" ADD COLUMN "remark" text;--> statement-breakpoint
ALTER TABLE "notes" ADD COLUMN "answers" text;--> statement-breakpoint
ALTER TABLE "notes" ADD COLUMN "places" text;