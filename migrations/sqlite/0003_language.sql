ALTER TABLE `identities` ADD `language` text;--> statement-breakpoint
ALTER TABLE `quizzes` ADD `language` text;