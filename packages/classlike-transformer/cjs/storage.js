exports.defaultMetadataStorage = require("classlike/class-transformer").defaultMetadataStorage;
