module.exports = require("classlike/class-transformer");
