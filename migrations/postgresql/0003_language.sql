ALTER TABLE "identities" ADD COLUMN "language" text;--> statement-breakpoint
ALTER TABLE "quizzes" ADD COLUMN "language" text;